<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/with-roles">
  <title>With roles in use, the role picks the algorithm and OTC is set as well</title>
  <cases>
    <case name="peer" peers="neighbour target" verdict="invalid"/>
    <case name="provider" customer="target" provider="neighbour" verdict="valid"/>
  </cases>
  <let name="roles" value="true"/>
  <include file="../shared/neighbour.xml"/>

  <rpki>
    <aspa customer="64496" providers="0"/>
  </rpki>

  <steps>
    <announce from="neighbour" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <announce from="neighbour" prefix="198.51.100.0/24"/>
    <expect-verdict at="target" from="neighbour" prefix="192.0.2.0/24" aspa="${verdict}"
                    requirement="aspa-6.3-direction-from-role"/>
    <expect from="target" to="downstream" prefix="198.51.100.0/24" otc="64497"
            requirement="rfc9234-5-ingress-3" also-shows="aspa-8.4-with-otc"/>
  </steps>
</scenario>
