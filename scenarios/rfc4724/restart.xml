<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4724/restart" since="3">
  <title>A neighbour's routes last through its restart, until it has sent those that it still has</title>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="sender target" graceful-restart="120"/>
    <link between="target receiver"/>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 198.51.100.0/24 2001:db8:1::/48 2001:db8:2::/48"/>
    <session-down between="sender target" how="close"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" requirement="rfc4724-4.2-retain"/>
    <expect from="target" to="receiver" prefix="2001:db8:1::/48" requirement="rfc4724-4.2-retain"/>

    <withdraw from="sender" prefix="198.51.100.0/24 2001:db8:2::/48"/>
    <session-up between="sender target"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" requirement="rfc4271-9.2-advertise"/>
    <expect from="target" to="receiver" prefix="2001:db8:1::/48"
            requirement="rfc4271-9.2-advertise"/>
    <expect-withdrawn from="target" to="receiver" prefix="198.51.100.0/24"
                      requirement="rfc4724-4.2-remove-stale"/>
    <expect-withdrawn from="target" to="receiver" prefix="2001:db8:2::/48"
                      requirement="rfc4724-4.2-remove-stale"/>
    <expect-end-of-rib from="target" to="sender" family="ipv4" requirement="rfc4724-4-end-of-rib"/>
    <expect-end-of-rib from="target" to="sender" family="ipv6" requirement="rfc4724-4-end-of-rib"/>

    <session-down between="sender target"/>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc4724-4-notification"/>
    <expect-withdrawn from="target" to="receiver" prefix="2001:db8:1::/48"
                      requirement="rfc4724-4-notification"/>
  </steps>
</scenario>
