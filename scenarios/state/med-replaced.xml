<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/med-replaced" since="3">
  <title>An internal neighbour is not left with a MULTI_EXIT_DISC that has been replaced</title>
  <description>
    The new route differs from the old in nothing else. A router need not pass the attribute on
    (RFC 4271 §5.1.4), and may send 0 where it has none.
  </description>

  <topology>
    <router name="customer" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="internal" as="64500" bgpsec="false"/>
    <link customer="customer" provider="target"/>
    <link between="internal target"/>
  </topology>

  <steps>
    <announce from="customer" prefix="192.0.2.0/24" as-path="64497" med="10"/>
    <expect from="target" to="internal" prefix="192.0.2.0/24" as-path="64497"
            requirement="rfc4271-9.2-advertise"/>

    <announce from="customer" prefix="192.0.2.0/24" as-path="64497" med="20"/>
    <either requirement="rfc4271-9-replace">
      <expect from="target" to="internal" prefix="192.0.2.0/24" med="20"/>
      <expect from="target" to="internal" prefix="192.0.2.0/24" med="0"/>
      <expect from="target" to="internal" prefix="192.0.2.0/24" med="absent"/>
    </either>
  </steps>
</scenario>
