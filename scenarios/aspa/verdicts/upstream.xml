<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/verdicts/upstream">
  <title>From a customer, a peer or a route server's client, the whole path must climb</title>
  <cases>
    <case name="customer" customer="neighbour" provider="target"/>
    <case name="peer" peers="neighbour target"/>
    <case name="client" route-server="target" client="neighbour"/>
  </cases>
  <include file="../../shared/neighbour.xml"/>

  <rpki>
    <aspa customer="64496" providers="64499"/>
    <aspa customer="64499" providers="64497"/>
    <aspa customer="64497" providers="0"/>
  </rpki>

  <steps>
    <for-each>
      <case prefix="192.0.2.0/26" path="64497" verdict="valid"/>
      <case prefix="192.0.2.64/26" path="64497 64499 64496" verdict="valid"/>
      <case prefix="192.0.2.128/26" path="64497 64499 64511" verdict="unknown"/>
      <case prefix="192.0.2.192/26" path="64497 64496" verdict="invalid"/>
      <case prefix="2001:db8:1::/48" path="64497 64499 64496" verdict="valid"/>
      <case prefix="2001:db8:2::/48" path="64497 64511" verdict="unknown"/>
      <case prefix="2001:db8:3::/48" path="64497 64496 64511" verdict="invalid"/>

      <announce from="neighbour" prefix="${prefix}" as-path="${path}"/>
      <expect-verdict at="target" from="neighbour" prefix="${prefix}" aspa="${verdict}"
                      requirement="aspa-5.4-upstream"/>
    </for-each>
  </steps>
</scenario>
