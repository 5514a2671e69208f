<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/confederation-validation" since="3">
  <title>ASPA applies at a confederation's border and not inside it; origin validation to both</title>
  <cases>
    <case name="aspa" aspa="true" origin="false" signed="false" reject="aspa-invalid"/>
    <case name="origin" aspa="false" origin="true" signed="false" reject="origin-invalid"/>
    <case name="signed" aspa="true" origin="true" signed="true"
          reject="aspa-invalid origin-invalid bgpsec-not-valid"/>
  </cases>
  <let name="from" value="outside"/>
  <let name="onward" value="member"/>

  <topology>
    <router name="outside" as="64497" bgpsec="${signed}"/>
    <router name="provider" as="64505" bgpsec="${signed}"/>
    <router name="target" as="65001" confederation="64500" under-test="true" bgpsec="${signed}"
            reject="${reject}"/>
    <router name="member" as="65002" confederation="64500" bgpsec="${signed}"/>
    <router name="customer" as="64502" bgpsec="${signed}"/>
    <link customer="outside" provider="target"/>
    <link customer="target" provider="provider"/>
    <link between="target member"/>
    <link customer="customer" provider="target"/>
  </topology>

  <rpki>
    <aspa customer="64496" providers="64497"/>
    <aspa customer="64497" providers="64503"/>
    <aspa customer="64498" providers="0"/>
    <aspa customer="64499" providers="0"/>
    <aspa customer="64505" providers="0"/>
    <roa prefix="198.18.64.0/18" max-length="24" as="64496"/>
    <roa prefix="198.18.69.0/24" as="64500"/>
    <roa prefix="198.18.69.0/24" as="65001"/>
    <roa prefix="198.18.70.0/24" as="65002"/>
  </rpki>

  <steps>
    <for-each if="${aspa}">
      <case n="1" path="64497 64496"/>
      <case n="2" path="64497 64498" invalid="true"/>
      <case n="3" from="provider" path="64505 64498" aspa-rule="aspa-5.5-downstream"/>
      <case n="4" from="provider" path="64505 64499 64498" invalid="true"
            aspa-rule="aspa-5.5-downstream"/>
      <include file="../shared/aspa-row.xml"/>
    </for-each>
    <announce if="${aspa}" from="member" prefix="198.18.5.0/24"
              secure-path="(65002 64500*0) 64505 64499 64498"/>
    <expect if="${aspa}" from="target" to="customer" prefix="198.18.5.0/24"
            requirement="aspa-6.2-edge-only"/>

    <for-each if="${origin}">
      <case n="65" path="64497 64496"/>
      <case n="66" path="64497" invalid="true"/>
      <case n="67" from="member" onward="customer" path="(65002 64500*0) 64497 64496"/>
      <case n="68" from="member" onward="customer" path="(65002 64500*0) 64497" invalid="true"/>
      <!-- The origin is the router's own AS. That may be read as the identifier or the Member-AS.
           -->
      <case n="69" from="member" onward="customer" path="(65002)"
            origin-rule="rfc6811-2-own-origin"/>
      <case n="70" from="member" onward="customer" path="(65002)" origin-rule="rfc6811-2-own-origin"
            invalid="true"/>
      <include file="../shared/origin-row.xml"/>
    </for-each>

    <for-each if="${signed}">
      <case/>
      <announce from="outside" prefix="192.0.2.0/24 198.51.100.0/24" secure-path="64497"/>
      <announce from="outside" prefix="198.51.100.0/24" secure-path="64497">
        <fault kind="flipped-signature"/>
      </announce>
      <expect from="target" to="member" prefix="192.0.2.0/24" signatures="valid"
              requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
      <expect-withdrawn from="target" to="member" prefix="198.51.100.0/24" may-defer="true"
                        requirement="rfc8205-5.2-algorithm"/>
    </for-each>
  </steps>
</scenario>
