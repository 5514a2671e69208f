<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/unknown/transitive" since="3">
  <title>Unknown transitive attributes of any size and type go on unchanged, but for the Partial bit</title>
  <let name="value" value=""/>
  <let name="size" value=""/>
  <include file="../../shared/plain-line.xml"/>

  <steps>
    <for-each>
      <case send="true"/>
      <case send="false"/>
      <for-each>
        <!-- Empty; already partial; with a needless Extended Length; with the unused flags set. -->
        <case n="1" type="200" flags="0xC0"/>
        <case n="2" type="200" flags="0xE0" value="CAFE"/>
        <case n="3" type="200" flags="0xD0" value="CAFE"/>
        <case n="4" type="200" flags="0xCF" value="CAFE"/>
        <!-- In its low six or seven bits, the type is that of OTC, AS_PATH or MP_REACH_NLRI. -->
        <case n="5" type="163" flags="0xC0" value="CAFE"/>
        <case n="6" type="194" flags="0xC0" value="CAFE"/>
        <case n="7" type="142" flags="0xC0" value="CAFE"/>
        <case n="8" type="250" flags="0xC0" size="255"/>
        <case n="9" type="250" flags="0xC0" size="256"/>
        <case n="10" type="250" flags="0xC0" size="3000"/>
        <announce if="${send}" from="sender" prefix="198.18.${n}.0/24" as-path="64497">
          <attribute type="${type}" flags="${flags}" size="${size}">${value}</attribute>
          <attribute type="201" flags="0xC0">BEEF</attribute>
        </announce>
        <expect unless="${send}" from="target" to="receiver" prefix="198.18.${n}.0/24"
                requirement="rfc4271-5-accept-unknown"/>
        <either unless="${send}" requirement="rfc4271-5-pass-unknown">
          <expect from="target" to="receiver" prefix="198.18.${n}.0/24">
            <has-attribute type="${type}" flags="0xE0">${value}</has-attribute>
            <has-attribute type="201" flags="0xE0">BEEF</has-attribute>
          </expect>
          <expect from="target" to="receiver" prefix="198.18.${n}.0/24" excuses="true">
            <lacks-attribute type="${type}"/>
            <lacks-attribute type="201"/>
          </expect>
          <expect-none from="target" to="receiver" prefix="198.18.${n}.0/24" excuses="true"/>
        </either>
      </for-each>
    </for-each>
  </steps>
</scenario>
