<?xml version="1.0" encoding="UTF-8"?>
<!-- Confederation 64500, with Member-ASes 65001 and 65002, between two outside ASes. -->
<fragment format="1">
  <let name="far-bgpsec" value="true"/>

  <topology>
    <router name="sender" as="64497"/>
    <router name="border" as="65001" confederation="64500" under-test="true"/>
    <router name="inner" as="65001" confederation="64500" under-test="true"/>
    <router name="exit" as="65002" confederation="64500" under-test="true" bgpsec="${far-bgpsec}"/>
    <router name="receiver" as="64502"/>

    <link between="sender border"/>
    <link between="border inner"/>
    <link between="inner exit"/>
    <link between="exit receiver"/>
  </topology>
</fragment>
