<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/prepend-validation" since="3">
  <title>Neither a neighbour's prepends nor the router's own change a verdict</title>
  <cases>
    <case name="aspa" aspa="true" origin="false" signed="false" reject="aspa-invalid"/>
    <case name="origin" aspa="false" origin="true" signed="false" reject="origin-invalid"/>
    <case name="signed" aspa="true" origin="true" signed="true"
          reject="aspa-invalid origin-invalid bgpsec-not-valid"/>
  </cases>
  <let name="from" value="customer"/>
  <let name="onward" value="receiver"/>

  <topology>
    <router name="customer" as="64497" bgpsec="${signed}"/>
    <router name="provider" as="64505" bgpsec="${signed}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}" reject="${reject}"/>
    <router name="receiver" as="64502" bgpsec="${signed}"/>
    <link customer="customer" provider="target">
      <end router="target" prepend="2"/>
    </link>
    <link customer="target" provider="provider"/>
    <link customer="receiver" provider="target">
      <end router="target" prepend="3"/>
    </link>
  </topology>

  <rpki>
    <aspa customer="64496" providers="64497"/>
    <aspa customer="64497" providers="64503"/>
    <aspa customer="64498" providers="0"/>
    <aspa customer="64499" providers="0"/>
    <aspa customer="64505" providers="0"/>
    <roa prefix="198.18.64.0/18" max-length="24" as="64496"/>
  </rpki>

  <steps>
    <for-each if="${aspa}">
      <case n="1" path="64497*3 64496*2"/>
      <case n="2" path="64497*200 64496*200"/>
      <case n="3" path="64497*255 64498*2" invalid="true"/>
      <case n="4" from="provider" path="64505*3 64498*3" aspa-rule="aspa-5.5-downstream"/>
      <case n="5" from="provider" path="64505*2 64499*2 64498*2" invalid="true"
            aspa-rule="aspa-5.5-downstream"/>
      <!-- With BGPsec, a hidden segment is no part of the path, and cannot be its origin. -->
      <case n="6" path="64497 64499*0 64497 64496"/>
      <case n="7" path="64497 64496 64498*0"/>
      <include file="../shared/aspa-row.xml"/>
    </for-each>
    <for-each if="${origin}">
      <case n="65" path="64497*3 64496*2"/>
      <case n="66" path="64497*255 64496"/>
      <case n="67" path="64497*3" invalid="true"/>
      <case n="68" path="64497*2 64496*0" invalid="true"/>
      <case n="69" path="64497 64496 64498*0"/>
      <include file="../shared/origin-row.xml"/>
    </for-each>

    <for-each if="${signed}">
      <case/>
      <announce from="customer" prefix="192.0.2.0/24 198.51.100.0/24" secure-path="64497*3"/>
      <announce from="customer" prefix="198.51.100.0/24" secure-path="64497*3">
        <fault kind="flipped-signature"/>
      </announce>
      <expect from="target" to="receiver" prefix="192.0.2.0/24" signatures="valid"
              requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
      <expect-withdrawn from="target" to="receiver" prefix="198.51.100.0/24" may-defer="true"
                        requirement="rfc8205-5.2-algorithm"/>
    </for-each>
  </steps>
</scenario>
