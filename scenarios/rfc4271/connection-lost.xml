<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/connection-lost" since="3">
  <title>Routes go when the connection closes with no NOTIFICATION, and come back with the next</title>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="sender target"/>
    <link between="target receiver"/>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 198.51.100.0/24 2001:db8:1::/48"/>
    <session-down between="sender target" how="close"/>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc4271-8.2.2-session-loss"/>
    <expect-withdrawn from="target" to="receiver" prefix="2001:db8:1::/48"
                      requirement="rfc4271-8.2.2-session-loss"/>

    <withdraw from="sender" prefix="198.51.100.0/24"/>
    <session-up between="sender target"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" requirement="rfc4271-9.2-advertise"/>
    <expect from="target" to="receiver" prefix="2001:db8:1::/48"
            requirement="rfc4271-9.2-advertise"/>
    <expect-none from="target" to="receiver" prefix="198.51.100.0/24"
                 requirement="rfc4271-8.2.2-session-loss"/>
  </steps>
</scenario>
