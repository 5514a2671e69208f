<?xml version="1.0" encoding="UTF-8"?>
<!-- The target (64500), three customers that offer it routes, and one that receives them (64502). -->
<fragment format="1">
  <let name="reject" value=""/>
  <let name="roles" value=""/>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject="${reject}"/>
    <for-each>
      <case offerer="near" offerer-as="64497"/>
      <case offerer="far" offerer-as="64498"/>
      <case offerer="farthest" offerer-as="64501"/>
      <router name="${offerer}" as="${offerer-as}" bgpsec="false"/>
      <link customer="${offerer}" provider="target">
        <end router="target" roles="${roles}"/>
      </link>
    </for-each>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link customer="receiver" provider="target"/>
  </topology>
</fragment>
