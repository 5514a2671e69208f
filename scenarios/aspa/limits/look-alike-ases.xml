<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/limits/look-alike-ases" since="3">
  <title>ASes that agree in half of their bits are different customers, providers and hops</title>
  <description>In asdot, 1.64496 agrees with 64496 in its low 16 bits, and 32768.64496 in 31 bits.</description>
  <include file="../../shared/plain-line.xml"/>
  <rpki>
    <aspa customer="64496" providers="64497"/>
    <aspa customer="1.64496" providers="1.64497"/>
    <aspa customer="64499" providers="32768.64497"/>
    <aspa customer="1.0" providers="64497"/>
    <aspa customer="64498" providers="1.0"/>
    <aspa customer="64510" providers="0"/>
    <aspa customer="4294967294" providers="64497"/>
  </rpki>

  <steps>
    <for-each>
      <case n="1" path="64496" verdict="valid"/>
      <case n="2" path="1.64496" verdict="invalid"/>
      <case n="3" path="32768.64496" verdict="unknown"/>
      <case n="4" path="64499" verdict="invalid"/>
      <case n="5" path="64496 1.64496" verdict="invalid"/>
      <case n="6" path="1.64497" verdict="unknown"/>
      <case n="7" path="1.0 64498" verdict="valid"/>
      <case n="8" path="1.0 64510" verdict="invalid"/>
      <case n="9" path="4294967294" verdict="valid"/>
      <announce from="sender" prefix="198.18.${n}.0/24" as-path="64497 ${path}"/>
      <expect-verdict at="target" from="sender" prefix="198.18.${n}.0/24" aspa="${verdict}"
                      requirement="aspa-5.2-authorized"/>
    </for-each>
  </steps>
</scenario>
