<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/route-server-validation" since="3">
  <title>A route server judges its clients' routes, and keeps the bad ones from the others</title>
  <cases>
    <case name="aspa" aspa="true" origin="false" signed="false" reject="aspa-invalid"/>
    <case name="origin" aspa="false" origin="true" signed="false" reject="origin-invalid"/>
    <case name="signed" aspa="true" origin="true" signed="true"
          reject="aspa-invalid origin-invalid bgpsec-not-valid"/>
  </cases>
  <let name="from" value="client"/>
  <let name="onward" value="other-client"/>

  <topology>
    <router name="client" as="64497" bgpsec="${signed}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}" reject="${reject}"/>
    <router name="other-client" as="64502" bgpsec="${signed}"/>
    <link route-server="target" client="client"/>
    <link route-server="target" client="other-client"/>
  </topology>

  <rpki>
    <aspa customer="64496" providers="64497"/>
    <aspa customer="64497" providers="64503"/>
    <aspa customer="64498" providers="0"/>
    <roa prefix="198.18.64.0/18" max-length="24" as="64496"/>
    <roa prefix="198.18.66.0/24" as="64500"/>
  </rpki>

  <steps>
    <for-each if="${aspa}">
      <case n="1" path="64497"/>
      <case n="2" path="64497 64496"/>
      <case n="3" path="64497 64498" invalid="true"/>
      <include file="../shared/aspa-row.xml"/>
    </for-each>
    <for-each if="${origin}">
      <case n="65" path="64497 64496"/>
      <case n="66" path="64497" invalid="true"/>
      <include file="../shared/origin-row.xml"/>
    </for-each>

    <for-each if="${signed}">
      <case/>
      <announce from="client" prefix="192.0.2.0/24 198.51.100.0/24" secure-path="64497"/>
      <announce from="client" prefix="198.51.100.0/24" secure-path="64497">
        <fault kind="flipped-signature"/>
      </announce>
      <expect from="target" to="other-client" prefix="192.0.2.0/24" signatures="valid"
              requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
      <expect-withdrawn from="target" to="other-client" prefix="198.51.100.0/24" may-defer="true"
                        requirement="rfc8205-5.2-algorithm"/>
    </for-each>
    <announce if="${signed}" from="client" prefix="203.0.113.0/24" secure-path="64497*0"/>
    <expect-none if="${signed}" from="target" to="other-client" prefix="203.0.113.0/24"
                 requirement="rfc8205-7.2-unexpected-zero"/>
  </steps>
</scenario>
