<?xml version="1.0" encoding="UTF-8"?>
<!-- As line.xml, for rules that have nothing to do with BGPsec. -->
<fragment format="1">
  <let name="reject" value=""/>
  <let name="sender-four-octet" value="true"/>

  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject="${reject}"/>
    <router name="receiver" as="64502" bgpsec="false"/>

    <link customer="sender" provider="target">
      <end router="sender" four-octet="${sender-four-octet}"/>
    </link>
    <link customer="receiver" provider="target"/>
  </topology>
</fragment>
