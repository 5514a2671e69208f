<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/confederation/leaving" since="3">
  <title>However many flagged segments a path has, they and no others go as it leaves</title>
  <let name="fault" value=""/>
  <let name="value" value=""/>
  <let name="signatures" value="valid"/>

  <topology>
    <router name="outside" as="64497"/>
    <router name="member" as="65002" confederation="64500"/>
    <router name="inner" as="65001" confederation="64500"/>
    <router name="target" as="65001" confederation="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <router name="plain-member" as="65009" confederation="64500" bgpsec="false"/>
    <link between="outside target"/>
    <link between="member target"/>
    <link between="inner target"/>
    <link between="target receiver"/>
    <link between="target plain-member"/>
  </topology>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" from="outside" path="64497 64496" left="64497 64496"
              rebuilt="(65001) 64497 64496"/>
        <case n="2" from="inner" path="(64500*0) 64505*0 64496" left="64505*0 64496"
              rebuilt="(65001) 64496"/>
        <case n="3" from="member" path="(65002 65003 65004)" left=""
              rebuilt="(65001 65002 65003 65004)"/>
        <case n="4" from="member" path="(65002*3 65003 65004*2 64500*0) 64498*2 64496"
              left="64498*2 64496" rebuilt="(65001 65002*3 65003 65004*2) 64498*2 64496"/>
        <case n="5" from="member" path="(65002*255 65003*2 64500*0) 64496" left="64496"
              rebuilt="(65001 65002*255 65003*2) 64496"/>
        <case n="6" from="member" path="(65002 64500*0) 64496" fault="flags" value="0xFF"
              left="64496" rebuilt="(65001 65002) 64496"/>
        <case n="7" from="member" path="(65002 64500*0) 64496" fault="block-before" value="2"
              left="64496" rebuilt="(65001 65002) 64496"/>
        <case n="8" from="member" path="(65002 64500*0) 64496" fault="block-after" value="2"
              left="64496" rebuilt="(65001 65002) 64496"/>

        <announce if="${sending}" from="${from}" prefix="198.18.${n}.0/24" secure-path="${path}">
          <fault if="${fault}" kind="${fault}" value="${value}"/>
        </announce>
        <expect unless="${sending}" from="target" to="receiver" prefix="198.18.${n}.0/24"
                secure-path="64500 ${left}" signatures="${signatures}"
                requirement="rfc8205-4.3-leaving rfc8205-4.1-signed-stays-signed"/>
        <expect unless="${sending}" from="target" to="plain-member" prefix="198.18.${n}.0/24"
                as-path="${rebuilt}" requirement="rfc8205-4.4-rebuild"/>
      </for-each>
    </for-each>

    <!-- An unsigned route gets no signature at either border. -->
    <announce from="outside" prefix="192.0.2.0/24" as-path="64497"/>
    <announce from="member" prefix="198.51.100.0/24" as-path="(65002) 64496"/>
    <expect from="target" to="member" prefix="192.0.2.0/24" as-path="(65001) 64497"
            signatures="absent" requirement="rfc8205-4.1-unsigned-stays-unsigned"/>
    <expect from="target" to="inner" prefix="192.0.2.0/24" as-path="64497" signatures="absent"
            requirement="rfc8205-4.1-unsigned-stays-unsigned"/>
    <expect from="target" to="receiver" prefix="198.51.100.0/24" as-path="64500 64496"
            signatures="absent" requirement="rfc8205-4.1-unsigned-stays-unsigned"/>

    <!-- Routes that begin inside -->
    <announce from="inner" prefix="198.18.9.0/24"/>
    <expect from="target" to="member" prefix="198.18.9.0/24" secure-path="(65001)"
            signatures="valid"
            requirement="rfc8205-4.3-member-segment rfc8205-4.1-sign-internal-origin"/>
    <expect from="target" to="receiver" prefix="198.18.9.0/24" secure-path="64500"
            signatures="valid" requirement="rfc8205-4.3-leaving rfc8205-4.1-sign-internal-origin"/>
    <announce from="member" prefix="203.0.113.0/24" as-path="(65002)"/>
    <expect from="target" to="receiver" prefix="203.0.113.0/24" as-path="64500"
            requirement="rfc5065-4.1-identifier"/>
  </steps>
</scenario>
