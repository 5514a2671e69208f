<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/multicast" since="3">
  <title>The path of a multicast route is not verified</title>
  <topology>
    <router name="customer" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject="aspa-invalid"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link customer="customer" provider="target" multicast="true"/>
    <link customer="receiver" provider="target" multicast="true"/>
  </topology>
  <rpki>
    <aspa customer="64496" providers="64511"/>
  </rpki>

  <steps>
    <for-each>
      <case prefix="192.0.2.0/24"/>
      <case prefix="2001:db8:1::/48"/>
      <announce from="customer" prefix="${prefix}" as-path="64497 64496"/>
      <announce from="customer" prefix="${prefix}" as-path="64497 64496" multicast="true"/>
      <expect-none from="target" to="receiver" prefix="${prefix}"
                   requirement="aspa-5.6-invalid-ineligible"/>
      <expect from="target" to="receiver" prefix="${prefix}" multicast="true"
              requirement="aspa-6.2-other-families"/>
    </for-each>
  </steps>
</scenario>
