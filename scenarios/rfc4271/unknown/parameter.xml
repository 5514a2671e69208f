<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/unknown/parameter" since="3">
  <title>An OPEN with an unknown Optional Parameter is refused</title>
  <topology>
    <router name="neighbour" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <link between="neighbour target" families="ipv4">
      <end router="neighbour">
        <!-- The four-octet capability, and then a parameter of type 200. -->
        <open>04 FBF1 005A C0000201  0C  0206 41040000FBF1  C802 CAFE</open>
      </end>
    </link>
  </topology>

  <steps>
    <expect-notification from="target" to="neighbour" code="2" subcode="4"
                         requirement="rfc4271-6.2-unknown-parameter"/>
  </steps>
</scenario>
