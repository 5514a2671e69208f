<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/neighbours/transparent" since="3">
  <title>A route server leaves its AS out only toward the clients to which it is transparent</title>
  <cases>
    <case name="plain" signed="false"/>
    <case name="signed" signed="true"/>
  </cases>

  <topology>
    <router name="sender" as="64497" bgpsec="${signed}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}"/>
    <link route-server="target" client="sender"/>
    <for-each>
      <case client="before" transparent="true"/>
      <case client="shown" transparent="false"/>
      <case client="after" transparent="true"/>
      <router name="${client}" as="64502" bgpsec="${signed}"/>
      <link route-server="target" client="${client}" transparent="${transparent}"/>
    </for-each>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <for-each>
      <case client="before"/>
      <case client="after"/>
      <expect unless="${signed}" from="target" to="${client}" prefix="192.0.2.0/24" as-path="64497"
              requirement="rfc7947-2.2.2.1-path-unchanged"/>
      <expect if="${signed}" from="target" to="${client}" prefix="192.0.2.0/24"
              secure-path="64500*0 64497" signatures="valid"
              requirement="rfc8205-4.2-route-server-segment rfc8205-4.1-signed-stays-signed"/>
    </for-each>
    <expect unless="${signed}" from="target" to="shown" prefix="192.0.2.0/24" as-path="64500 64497"
            requirement="rfc4271-5.1.2-own-as-first"/>
    <expect if="${signed}" from="target" to="shown" prefix="192.0.2.0/24" secure-path="64500 64497"
            signatures="valid" requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
