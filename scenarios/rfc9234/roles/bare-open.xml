<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/roles/bare-open">
  <title>An OPEN with no capabilities has no role, and is accepted</title>
  <description>BIRD before 2.13.1 read a role into such an OPEN.</description>

  <topology>
    <router name="neighbour" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <link peers="neighbour target" families="ipv4">
      <end router="target" roles="true"/>
      <end router="neighbour">
        <open bare="true"/>
      </end>
    </link>
  </topology>

  <steps>
    <either since="2" requirement="rfc9234-4.2-no-role">
      <expect-session at="target" with="neighbour" state="up"/>
      <!-- It got as far as the UPDATEs, or it asks for another capability (RFC 5492 §3). -->
      <expect-notification from="target" to="neighbour" code="3"/>
      <expect-notification from="target" to="neighbour" code="2" subcode="7" excuses="true"/>
    </either>
  </steps>
</scenario>
