<?xml version="1.0" encoding="UTF-8"?>
<!--
  For a scenario that serves a ROA, an ASPA and a key for a route, and looks at some of them. For
  each that it looks at, a case gives the verdict with the record (held) and without it (gone).
-->
<fragment format="1">
  <let name="roa-held" value=""/>
  <let name="roa-gone" value=""/>
  <let name="aspa-held" value=""/>
  <let name="aspa-gone" value=""/>
  <let name="key-held" value=""/>
  <let name="key-gone" value=""/>
  <let name="signs" value="false"/>

  <topology>
    <router name="sender" as="64497" bgpsec="${signs}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signs}"/>
    <link customer="sender" provider="target"/>
  </topology>
</fragment>
