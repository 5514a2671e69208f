<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/neighbours/pcount-zero" since="3">
  <title>Trust in one neighbour's pCount 0 covers no other</title>
  <cases>
    <case name="configured" between="trusted target" accept="true" server="" client=""/>
    <case name="route-server" between="" accept="" server="trusted" client="target"/>
  </cases>

  <topology>
    <router name="before" as="64497"/>
    <router name="trusted" as="64497"/>
    <router name="after" as="64498"/>
    <router name="visible-server" as="64505"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <link peers="before target"/>
    <link between="${between}" route-server="${server}" client="${client}">
      <end router="target" accept-pcount-zero="${accept}"/>
    </link>
    <link between="after target"/>
    <link route-server="visible-server" client="target" transparent="false"/>
    <link customer="receiver" provider="target"/>
  </topology>

  <steps>
    <announce from="trusted" prefix="198.18.1.0/24" secure-path="64497*0 64496"/>
    <announce from="trusted" prefix="198.18.2.0/24" secure-path="64497 64496"/>
    <expect from="target" to="receiver" prefix="198.18.1.0/24"
            requirement="rfc8205-7.2-client-permits-zero"/>
    <expect from="target" to="receiver" prefix="198.18.2.0/24" requirement="rfc4271-9.2-advertise"/>

    <for-each>
      <case from="before" as="64497" n="3" onward="receiver"/>
      <case from="after" as="64498" n="4" onward="receiver"/>
      <case from="visible-server" as="64505" n="5" onward="receiver"/>
      <case from="receiver" as="64502" n="6" onward="after"/>
      <announce from="${from}" prefix="198.18.${n}.0/24" secure-path="${as}*0 64496"/>
      <expect-none from="target" to="${onward}" prefix="198.18.${n}.0/24"
                   requirement="rfc8205-7.2-unexpected-zero"/>
    </for-each>
  </steps>
</scenario>
