<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4724/forwarding-lost" since="3">
  <title>Stale routes go as soon as the neighbour says that it has lost its forwarding state</title>
  <description>The neighbour sends no End-of-RIB marker, which would remove them too.</description>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="sender target" graceful-restart="120">
      <end router="sender" keeps-forwarding="false" end-of-rib="false"/>
    </link>
    <link between="target receiver"/>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 2001:db8:1::/48"/>
    <session-down between="sender target" how="close"/>
    <withdraw from="sender" prefix="192.0.2.0/24 2001:db8:1::/48"/>
    <session-up between="sender target"/>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc4724-4.2-forwarding-lost"/>
    <expect-withdrawn from="target" to="receiver" prefix="2001:db8:1::/48"
                      requirement="rfc4724-4.2-forwarding-lost"/>
  </steps>
</scenario>
