<?xml version="1.0" encoding="UTF-8"?>
<!-- As plain-line.xml, with graceful restart toward the sender. -->
<fragment format="1">
  <let name="reject" value=""/>

  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject="${reject}"/>
    <router name="receiver" as="64502" bgpsec="false"/>

    <link customer="sender" provider="target" graceful-restart="120"/>
    <link customer="receiver" provider="target"/>
  </topology>
</fragment>
