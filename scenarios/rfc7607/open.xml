<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7607/open">
  <title>An OPEN from AS 0 is refused</title>
  <description>
    The router expects another AS, so it must refuse this one whether or not it knows RFC 7607.
  </description>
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
                         requirement="rfc4271-6.2-bad-peer-as"/>
  </steps>
</scenario>
