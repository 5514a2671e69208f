<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/verdicts/no-aspas" since="3">
  <title>A path with no hop to attest is Valid, even while the cache has no ASPA at all</title>
  <cases>
    <case name="customer" customer="neighbour" provider="target" valid="64497"
          unknown="64497 64496" rule="aspa-5.4-upstream"/>
    <case name="provider" customer="target" provider="neighbour" valid="64497 64496"
          unknown="64497 64498 64496" rule="aspa-5.5-downstream"/>
  </cases>
  <include file="../../shared/neighbour.xml"/>

  <steps>
    <announce from="neighbour" prefix="192.0.2.0/24" as-path="${valid}"/>
    <announce from="neighbour" prefix="198.51.100.0/24" as-path="${unknown}"/>
    <expect-verdict at="target" from="neighbour" prefix="192.0.2.0/24" aspa="valid"
                    requirement="${rule}"/>
    <expect-verdict at="target" from="neighbour" prefix="198.51.100.0/24" aspa="unknown"
                    requirement="${rule}"/>
  </steps>
</scenario>
