<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/paths" since="3">
  <title>A path is passed on whole around the 255 ASes of a segment, and a loop is found anywhere in it</title>
  <description>A router may refuse a path for its length.</description>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <for-each>
      <!-- With one more AS the attribute passes 255 octets; then the segment fills, and overflows. -->
      <case n="1" path="64497*61 64496"/>
      <case n="2" path="64497*62 64496"/>
      <case n="3" path="64497*63 64496"/>
      <case n="4" path="64497*253 64496"/>
      <case n="5" path="64497*254 64496"/>
      <case n="6" path="64497*255 64496"/>
      <case n="7" path="64497*255 64499*254 64496"/>
      <announce from="sender" prefix="198.18.${n}.0/24" as-path="${path}"/>
      <either requirement="rfc4271-5.1.2-own-as-first">
        <expect from="target" to="receiver" prefix="198.18.${n}.0/24" as-path="64500 ${path}"/>
        <expect-none from="target" to="receiver" prefix="198.18.${n}.0/24" excuses="true"/>
      </either>
    </for-each>

    <for-each>
      <case n="11" path="64497 64500"/>
      <case n="12" path="64497 64500 64499 64496"/>
      <case n="13" path="64497 64499*100 64500 64496*100"/>
      <case n="14" path="64497*255 64499 64500"/>
      <case n="15" path="64497 {64496 64500}"/>
      <announce from="sender" prefix="198.18.${n}.0/24" as-path="${path}"/>
      <expect-none from="target" to="receiver" prefix="198.18.${n}.0/24"
                   requirement="rfc4271-9.1.2-loop"/>
    </for-each>

    <!-- These hold the octets of 64500 in their low or high half, and are no loop. -->
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 1.64500 64500.1"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" requirement="rfc4271-9.2-advertise"/>
  </steps>
</scenario>
