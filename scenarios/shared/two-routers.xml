<?xml version="1.0" encoding="UTF-8"?>
<!-- One AS (64500) with two routers, between a sender (64497) and a receiver (64502). -->
<fragment format="1">
  <let name="egress-bgpsec" value="true"/>
  <let name="test-ingress" value="false"/>
  <let name="test-egress" value="false"/>

  <topology>
    <router name="sender" as="64497"/>
    <router name="ingress" as="64500" under-test="${test-ingress}"/>
    <router name="egress" as="64500" under-test="${test-egress}" bgpsec="${egress-bgpsec}"/>
    <router name="receiver" as="64502"/>

    <link between="sender ingress"/>
    <link between="ingress egress"/>
    <link between="egress receiver"/>
  </topology>
</fragment>
