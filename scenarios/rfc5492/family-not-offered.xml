<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc5492/family-not-offered" since="3">
  <title>A family that was not agreed is not sent, and not mistaken for unicast</title>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="multicast" as="64498" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="ipv4-only" as="64502" bgpsec="false"/>
    <link between="sender target"/>
    <link between="multicast target"/>
    <!-- The neighbour offers IPv6, but the target does not. -->
    <link between="target ipv4-only" families="ipv4">
      <end router="ipv4-only">
        <open>
          <capability code="1">0002 00 01</capability>
        </open>
      </end>
    </link>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 2001:db8:1::/48" as-path="64497"/>
    <announce from="multicast" prefix="198.51.100.0/24" as-path="64498"/>
    <expect from="target" to="ipv4-only" prefix="192.0.2.0/24" requirement="rfc4271-9.2-advertise"/>
    <expect-none from="target" to="ipv4-only" prefix="2001:db8:1::/48"
                 requirement="rfc5492-3-both-offered"/>

    <!-- The withdrawal of 198.51.100.0/24 as IPv4 multicast. No text forbids a reset for it. -->
    <send from="multicast" to="target" type="2">0000 000A  800F07 0001 02 18 C63364</send>
    <either requirement="rfc5492-3-both-offered">
      <expect from="target" to="ipv4-only" prefix="198.51.100.0/24"/>
      <expect-session at="target" with="multicast" state="down" excuses="true"/>
    </either>
  </steps>
</scenario>
