<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7607/open">
  <title>An OPEN from AS 0 is refused</title>
  <topology>
    <router name="neighbour" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <link between="neighbour target">
      <end router="neighbour">
        <open as="0"/>
      </end>
    </link>
  </topology>

  <steps>
    <expect-notification from="target" to="neighbour" code="2" subcode="2"
                         requirement="rfc7607-2-open"/>
  </steps>
</scenario>
