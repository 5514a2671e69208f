<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/route-server-client-validation" since="3">
  <title>A client judges a transparent route server's routes without the server's AS</title>
  <cases>
    <case name="origin" aspa="false" origin="true" signed="false" reject="origin-invalid"/>
    <case name="signed" aspa="true" origin="true" signed="true"
          reject="aspa-invalid origin-invalid bgpsec-not-valid"/>
  </cases>
  <let name="from" value="server"/>
  <let name="onward" value="customer"/>

  <topology>
    <router name="server" as="64505" bgpsec="${signed}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}" reject="${reject}"/>
    <router name="customer" as="64502" bgpsec="${signed}"/>
    <link route-server="server" client="target"/>
    <link customer="customer" provider="target"/>
  </topology>

  <rpki>
    <aspa customer="64496" providers="64497"/>
    <aspa customer="64497" providers="64503"/>
    <aspa customer="64498" providers="0"/>
    <roa prefix="198.18.64.0/18" max-length="24" as="64496"/>
    <roa prefix="198.18.66.0/24" as="64505"/>
  </rpki>

  <steps>
    <for-each if="${aspa}">
      <case n="1" path="64505*0 64498"/>
      <case n="2" path="64505*0 64497 64496"/>
      <case n="3" path="64505*0 64497 64498" invalid="true"/>
      <include file="../shared/aspa-row.xml"/>
    </for-each>
    <for-each if="${origin}">
      <case n="65" path="64505*0 64496"/>
      <case n="66" path="64505*0 64497" invalid="true"/>
      <include file="../shared/origin-row.xml"/>
    </for-each>

    <for-each if="${signed}">
      <case/>
      <announce from="server" prefix="192.0.2.0/24 198.51.100.0/24" secure-path="64505*0 64497"/>
      <announce from="server" prefix="198.51.100.0/24" secure-path="64505*0 64497">
        <fault kind="flipped-signature"/>
      </announce>
      <expect from="target" to="customer" prefix="192.0.2.0/24" signatures="valid"
              requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
      <expect-withdrawn from="target" to="customer" prefix="198.51.100.0/24" may-defer="true"
                        requirement="rfc8205-5.2-algorithm"/>
    </for-each>

    <!-- The server may have pCount 0, but its segment must still be there. -->
    <for-each if="${signed}">
      <case n="4" path="64497"/>
      <case n="5" path="64499*0 64497"/>
      <announce from="server" prefix="198.18.${n}.0/24" secure-path="${path}"/>
      <expect-none from="target" to="customer" prefix="198.18.${n}.0/24"
                   requirement="rfc8205-5.2-check-2"/>
    </for-each>
  </steps>
</scenario>
