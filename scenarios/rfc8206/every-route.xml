<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/every-route" since="3">
  <title>A migrating PE treats each kind of route as it would without migration, in both directions</title>
  <let name="fault" value=""/>
  <let name="value" value=""/>
  <let name="signatures" value="valid"/>
  <let name="stays" value="rfc8205-4.1-signed-stays-signed"/>
  <include file="../shared/migrating-pe.xml"/>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" rest="64499*255 64498*0 64497*2"/>
        <case n="2" rest="64499" fault="block-before" value="2"/>
        <case n="3" rest="64499" fault="flags" value="0x7F"/>
        <case n="4" rest="64499" fault="flipped-signature" signatures="not-valid"
              stays="rfc8205-4.1-keep-if-not-valid"/>

        <announce if="${sending}" from="CE" prefix="198.18.${n}.0/25" secure-path="64496*2 ${rest}">
          <fault if="${fault}" kind="${fault}" value="${value}"/>
        </announce>
        <announce if="${sending}" from="ISP" prefix="198.18.${n}.128/25"
                  secure-path="64505*2 ${rest}">
          <fault if="${fault}" kind="${fault}" value="${value}"/>
        </announce>
        <for-each unless="${sending}">
          <case to="core" host="0" path="64510*0 64496*2" rule="5.2-sign-inbound"/>
          <case to="ISP" host="0" path="64500 64510*0 64496*2" rule="5.2-sign-inbound"/>
          <case to="CE" host="128" path="64510 64500*0 64505*2" rule="5.1-sign-twice"/>
          <expect from="PE" to="${to}" prefix="198.18.${n}.${host}/25" secure-path="${path} ${rest}"
                  algorithms="1" signatures="${signatures}" requirement="rfc8206-${rule} ${stays}"/>
        </for-each>
      </for-each>
    </for-each>

    <announce from="CE" prefix="192.0.2.0/24" as-path="64496"/>
    <announce from="ISP" prefix="198.51.100.0/24" as-path="64505"/>
    <announce from="core" prefix="203.0.113.0/24"/>
    <expect from="PE" to="core" prefix="192.0.2.0/24" as-path="64496" signatures="absent"
            requirement="rfc8205-4.1-unsigned-stays-unsigned"/>
    <expect from="PE" to="ISP" prefix="192.0.2.0/24" as-path="64500 64496" signatures="absent"
            requirement="rfc8205-4.1-unsigned-stays-unsigned"/>
    <expect from="PE" to="CE" prefix="198.51.100.0/24" as-path="64510 64505" signatures="absent"
            requirement="rfc8205-4.1-unsigned-stays-unsigned"/>
    <expect from="PE" to="CE" prefix="203.0.113.0/24" secure-path="64510 64500*0" signatures="valid"
            requirement="rfc8206-5.1-sign-twice rfc8205-4.1-sign-internal-origin"/>

    <!-- The old AS, where it is hidden, is no loop. Another PE has migrated the second route. -->
    <announce from="CE" prefix="198.18.5.0/24" secure-path="64496 64510*0 64499"/>
    <announce from="core" prefix="198.18.6.0/24" secure-path="64510*0 64497"/>
    <expect from="PE" to="ISP" prefix="198.18.5.0/24" as-path="64500 64496 64499"
            requirement="rfc8205-5.2-check-8"/>
    <expect from="PE" to="CE" prefix="198.18.6.0/24" secure-path="64510 64500*0 64510*0 64497"
            signatures="valid"
            requirement="rfc8206-5.1-sign-twice rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
