<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8654/one-sided" since="3">
  <title>Each side's own offer decides what it may be sent, and a route that outgrows it is withdrawn</title>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="classic" as="64502" bgpsec="false"/>
    <router name="eager" as="64498" bgpsec="false"/>
    <link between="sender target" extended-messages="true"/>
    <link between="target classic">
      <end router="target" extended-messages="true"/>
    </link>
    <link between="target eager">
      <end router="eager" extended-messages="true"/>
    </link>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 2001:db8:1::/48" as-path="64497"/>
    <announce from="sender" prefix="192.0.2.0/24 2001:db8:1::/48" as-path="64497 64496">
      <attribute type="200" size="4200" flags="0xC0"/>
    </announce>
    <for-each>
      <case prefix="192.0.2.0/24"/>
      <case prefix="2001:db8:1::/48"/>
      <either requirement="rfc8654-4-withdraw-too-large">
        <expect-withdrawn from="target" to="classic" prefix="${prefix}"/>
        <expect from="target" to="classic" prefix="${prefix}" as-path="64500 64497 64496">
          <lacks-attribute type="200"/>
        </expect>
      </either>
    </for-each>

    <!-- The target offered to take large messages from this neighbour, which did not. -->
    <announce from="classic" prefix="198.51.100.0/24" as-path="64502">
      <attribute type="200" size="4200" flags="0x80"/>
    </announce>
    <either requirement="rfc8654-4-receive">
      <expect-session at="target" with="classic" state="up"/>
      <!-- By RFC 5492 §3, a capability is in use only once both sides have offered it. -->
      <expect-notification from="target" to="classic" code="1" subcode="2" excuses="true"/>
    </either>

    <!-- And here it is the other way round. -->
    <announce from="eager" prefix="203.0.113.0/24" as-path="64498">
      <attribute type="200" size="4200" flags="0x80"/>
    </announce>
    <either requirement="rfc8654-5-not-offered">
      <expect-notification from="target" to="eager" code="1" subcode="2"/>
      <expect-open from="target" to="eager" has="extended-message" excuses="true"/>
    </either>
  </steps>
</scenario>
