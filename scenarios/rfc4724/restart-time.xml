<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4724/restart-time" since="3">
  <title>A neighbour that is not back within its Restart Time loses its routes</title>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="sender target" graceful-restart="120">
      <end router="sender" graceful-restart="2"/>
    </link>
    <link between="target receiver"/>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 2001:db8:1::/48"/>
    <session-down between="sender target" how="close"/>
    <wait seconds="3"/>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc4724-4.2-restart-time"/>
    <expect-withdrawn from="target" to="receiver" prefix="2001:db8:1::/48"
                      requirement="rfc4724-4.2-restart-time"/>
  </steps>
</scenario>
