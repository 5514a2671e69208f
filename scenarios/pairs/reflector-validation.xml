<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/reflector-validation" since="3">
  <title>A reflector verifies paths from eBGP only, and origins from its clients too</title>
  <cases>
    <case name="aspa" aspa="true" origin="false" signed="false" reject="aspa-invalid"/>
    <case name="origin" aspa="false" origin="true" signed="false" reject="origin-invalid"/>
    <case name="signed" aspa="true" origin="true" signed="true"
          reject="aspa-invalid origin-invalid bgpsec-not-valid"/>
  </cases>
  <let name="from" value="customer"/>
  <let name="onward" value="other-client"/>

  <topology>
    <router name="customer" as="64497" bgpsec="${signed}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}" reject="${reject}"/>
    <router name="client" as="64500" bgpsec="${signed}"/>
    <router name="other-client" as="64500" bgpsec="${signed}"/>
    <link customer="customer" provider="target"/>
    <for-each>
      <case client="client"/>
      <case client="other-client"/>
      <link between="${client} target">
        <end router="target" reflector="true"/>
      </link>
    </for-each>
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
      <case n="1" path="64497 64496"/>
      <case n="2" path="64497 64498" invalid="true"/>
      <include file="../shared/aspa-row.xml"/>
    </for-each>
    <announce if="${aspa}" from="client" prefix="198.18.3.0/24" secure-path="64505 64499 64498"/>
    <announce if="${aspa}" from="client" prefix="198.18.4.0/24" as-path="empty"/>
    <for-each if="${aspa}">
      <case n="3"/>
      <case n="4"/>
      <expect from="target" to="other-client" prefix="198.18.${n}.0/24"
              requirement="aspa-6.2-edge-only"/>
    </for-each>

    <for-each if="${origin}">
      <case n="65" path="64497 64496"/>
      <case n="66" path="64497" invalid="true"/>
      <case n="67" from="client" path="64497 64496"/>
      <case n="68" from="client" path="64497" invalid="true"/>
      <include file="../shared/origin-row.xml"/>
    </for-each>

    <for-each if="${signed}">
      <case/>
      <announce from="customer" prefix="192.0.2.0/24 198.51.100.0/24" secure-path="64497"/>
      <announce from="customer" prefix="198.51.100.0/24" secure-path="64497">
        <fault kind="flipped-signature"/>
      </announce>
      <expect from="target" to="client" prefix="192.0.2.0/24" signatures="valid"
              requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
      <expect-withdrawn from="target" to="client" prefix="198.51.100.0/24" may-defer="true"
                        requirement="rfc8205-5.2-algorithm"/>
    </for-each>
  </steps>
</scenario>
