<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/neighbours/prepend" since="3">
  <title>Each neighbour gets its own number of prepends, even among neighbours of one AS</title>
  <cases>
    <case name="plain" signed="false" most="5"/>
    <case name="signed" signed="true" most="255"/>
  </cases>

  <topology>
    <router name="sender" as="64497" bgpsec="${signed}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}"/>
    <link between="sender target"/>
    <for-each>
      <case to="before" prepend="1"/>
      <case to="twice" prepend="2"/>
      <case to="often" prepend="${most}"/>
      <case to="after" prepend="1"/>
      <router name="${to}" as="64502" bgpsec="${signed}"/>
      <link between="target ${to}">
        <end router="target" prepend="${prepend}"/>
      </link>
    </for-each>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497*254"/>
    <for-each>
      <case to="before" prepend="1"/>
      <case to="twice" prepend="2"/>
      <case to="often" prepend="${most}"/>
      <case to="after" prepend="1"/>
      <expect from="target" to="${to}" prefix="192.0.2.0/24" as-path="64500*${prepend} 64497"
              requirement="rfc4271-5.1.2-own-as-first"/>
      <expect from="target" to="${to}" prefix="198.51.100.0/24" as-path="64500*${prepend} 64497*254"
              requirement="rfc4271-5.1.2-own-as-first"/>
      <expect if="${signed}" from="target" to="${to}" prefix="192.0.2.0/24"
              secure-path="64500*${prepend} 64497" signatures="valid"
              requirement="rfc8205-4.2-one-segment-to-prepend rfc8205-4.1-signed-stays-signed"/>
    </for-each>
  </steps>
</scenario>
