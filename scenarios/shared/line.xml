<?xml version="1.0" encoding="UTF-8"?>
<!-- sender (64497), target (64500) and receiver (64502), with no business relations. -->
<fragment format="1">
  <let name="reject" value=""/>
  <let name="receiver-bgpsec" value="true"/>

  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true" reject="${reject}"/>
    <router name="receiver" as="64502" bgpsec="${receiver-bgpsec}"/>

    <link between="sender target"/>
    <link between="target receiver"/>
  </topology>
</fragment>
