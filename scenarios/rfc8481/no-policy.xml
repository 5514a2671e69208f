<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8481/no-policy" since="3">
  <title>Unless it is told to, a router neither prefers nor marks a route for its state</title>
  <topology>
    <router name="near" as="64497" bgpsec="false"/>
    <router name="far" as="64498" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="inside" as="64500" bgpsec="false"/>
    <link between="near target"/>
    <link between="far target"/>
    <link between="target inside"/>
  </topology>
  <rpki>
    <roa prefix="192.0.2.0/24" as="64496"/>
    <roa prefix="2001:db8:1::/48" as="64496"/>
  </rpki>

  <steps>
    <announce from="far" prefix="192.0.2.0/24 2001:db8:1::/48" as-path="64498 64496"/>
    <announce from="near" prefix="192.0.2.0/24 2001:db8:1::/48"/>
    <for-each>
      <case prefix="192.0.2.0/24"/>
      <case prefix="2001:db8:1::/48"/>
      <!-- The shorter path is Invalid. RFC 8097 would put its state in an extended community. -->
      <expect from="target" to="inside" prefix="${prefix}" as-path="64497"
              requirement="rfc8481-5-no-policy">
        <lacks-attribute type="16"/>
      </expect>
    </for-each>
  </steps>
</scenario>
