<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/migration-validation" since="3">
  <title>A legacy neighbour's route is judged as it came, with neither of the router's own ASes</title>
  <cases>
    <case name="aspa" aspa="true" origin="false" signed="false" reject="aspa-invalid"/>
    <case name="origin" aspa="false" origin="true" signed="false" reject="origin-invalid"/>
    <case name="aspa-both-shown" aspa="true" origin="false" signed="false" reject="aspa-invalid"
          hides="false"/>
    <case name="signed" aspa="true" origin="true" signed="true"
          reject="aspa-invalid origin-invalid bgpsec-not-valid"/>
  </cases>
  <let name="hides" value="true"/>
  <let name="from" value="legacy"/>
  <let name="onward" value="customer"/>

  <topology>
    <router name="legacy" as="64497" bgpsec="${signed}"/>
    <router name="legacy-provider" as="64505" bgpsec="${signed}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}" reject="${reject}"/>
    <router name="customer" as="64502" bgpsec="${signed}"/>
    <link customer="legacy" provider="target">
      <end router="target" local-as="64510" no-prepend="${hides}" replace-as="${hides}"/>
    </link>
    <link customer="target" provider="legacy-provider">
      <end router="target" local-as="64510" no-prepend="${hides}" replace-as="${hides}"/>
    </link>
    <link customer="customer" provider="target"/>
  </topology>

  <rpki>
    <aspa customer="64496" providers="64497"/>
    <aspa customer="64497" providers="64503"/>
    <aspa customer="64498" providers="0"/>
    <aspa customer="64499" providers="0"/>
    <aspa customer="64505" providers="0"/>
    <aspa customer="64510" providers="0"/>
    <roa prefix="198.18.64.0/18" max-length="24" as="64496"/>
    <roa prefix="198.18.67.0/24" as="64500"/>
    <roa prefix="198.18.67.0/24" as="64510"/>
    <roa prefix="198.18.68.0/24" as="64497"/>
  </rpki>

  <steps>
    <for-each if="${aspa}">
      <case n="1" path="64497"/>
      <case n="2" path="64497 64496"/>
      <case n="3" path="64497 64498" invalid="true"/>
      <case n="4" from="legacy-provider" path="64505 64498" aspa-rule="aspa-5.5-downstream"/>
      <case n="5" from="legacy-provider" path="64505 64499 64498" invalid="true"
            aspa-rule="aspa-5.5-downstream"/>
      <include file="../shared/aspa-row.xml"/>
    </for-each>
    <for-each if="${origin}">
      <case n="65" path="64497 64496"/>
      <case n="66" path="64497" invalid="true"/>
      <case n="67" path="64497" invalid="true"/>
      <case n="68" path="64497"/>
      <include file="../shared/origin-row.xml"/>
    </for-each>

    <for-each if="${signed}">
      <case/>
      <announce from="legacy" prefix="192.0.2.0/24 198.51.100.0/24" secure-path="64497"/>
      <announce from="legacy" prefix="198.51.100.0/24" secure-path="64497">
        <fault kind="flipped-signature"/>
      </announce>
      <expect from="target" to="customer" prefix="192.0.2.0/24" signatures="valid"
              requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
      <expect-withdrawn from="target" to="customer" prefix="198.51.100.0/24" may-defer="true"
                        requirement="rfc8205-5.2-algorithm"/>
    </for-each>
  </steps>
</scenario>
