<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="profiles/aspa-11/sweep-upstream" profile="aspa-11" since="2">
  <title>Under draft -11 the arithmetic is the same for routes from customers</title>
  <topology>
    <router name="without-aspa" as="64497" bgpsec="false"/>
    <router name="with-aspa" as="64498" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <link customer="without-aspa" provider="target"/>
    <link customer="with-aspa" provider="target"/>
  </topology>

  <steps>
    <aspa-sweep at="target" from="without-aspa with-aspa" max-length="4"
                requirement="aspa11-5.5-algorithms"/>
  </steps>
</scenario>
