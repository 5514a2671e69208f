<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/reflected" since="3">
  <title>A client's route is taken back from non-clients when a non-client's route becomes the best</title>
  <topology>
    <router name="client" as="64500" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="sender" as="64500" bgpsec="false"/>
    <router name="receiver" as="64500" bgpsec="false"/>
    <link between="client target">
      <end router="target" reflector="true"/>
    </link>
    <link between="sender target"/>
    <link between="receiver target"/>
  </topology>

  <steps>
    <announce from="client" prefix="192.0.2.0/24" as-path="64496"/>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64496"
            requirement="rfc4456-6-reflect"/>

    <withdraw from="client" prefix="192.0.2.0/24"/>
    <expect from="target" to="client" prefix="192.0.2.0/24" as-path="64497 64496"
            requirement="rfc4456-6-reflect"/>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc4271-9.1.3-withdraw"/>
  </steps>
</scenario>
