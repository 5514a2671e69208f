<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/new-open/extended-messages" since="3">
  <title>A neighbour that comes back without extended messages is no longer sent any</title>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="sender target" extended-messages="true"/>
    <link between="target receiver" extended-messages="true"/>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497">
      <attribute type="200" size="4200" flags="0xC0"/>
    </announce>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" requirement="rfc8654-4-receive"/>
    <reconfigure>
      <link between="target receiver">
        <end router="target" extended-messages="true"/>
      </link>
    </reconfigure>
    <either requirement="rfc8654-4-send">
      <expect-none from="target" to="receiver" prefix="192.0.2.0/24"/>
      <expect from="target" to="receiver" prefix="192.0.2.0/24">
        <lacks-attribute type="200"/>
      </expect>
    </either>
  </steps>
</scenario>
