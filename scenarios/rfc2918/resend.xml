<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc2918/resend" since="3">
  <title>A router sends its routes again when asked, and no others</title>
  <cases>
    <case name="plain" bgpsec="false" signatures=""/>
    <case name="signed" bgpsec="true" signatures="valid"/>
  </cases>

  <topology>
    <router name="sender" as="64497" bgpsec="${bgpsec}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${bgpsec}"/>
    <router name="receiver" as="64502" bgpsec="${bgpsec}"/>
    <link between="sender target"/>
    <link between="target receiver" route-refresh="true"/>
  </topology>

  <steps>
    <expect-open from="target" to="receiver" has="route-refresh" requirement="rfc2918-4-offer"/>
    <announce from="sender" prefix="192.0.2.0/24 198.51.100.0/24 2001:db8:1::/48"/>
    <announce from="sender" prefix="203.0.113.0/24" as-path="64497" communities="no-export"/>
    <withdraw from="sender" prefix="198.51.100.0/24"/>

    <request-refresh from="receiver" to="target" family="ipv4"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" resent="true" as-path="64500 64497"
            signatures="${signatures}"
            requirement="rfc2918-4-resend"/>
    <expect-none from="target" to="receiver" prefix="198.51.100.0/24" requirement="rfc2918-4-resend"/>
    <expect-none from="target" to="receiver" prefix="203.0.113.0/24" requirement="rfc1997-no-export"/>

    <request-refresh from="receiver" to="target" family="ipv6"/>
    <expect from="target" to="receiver" prefix="2001:db8:1::/48" resent="true"
            signatures="${signatures}"
            requirement="rfc2918-4-resend"/>
  </steps>
</scenario>
