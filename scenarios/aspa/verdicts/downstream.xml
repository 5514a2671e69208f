<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/verdicts/downstream">
  <title>From a provider, the path may climb, cross one peering, and descend</title>
  <let name="customer" value="target"/>
  <let name="provider" value="neighbour"/>
  <include file="../../shared/neighbour.xml"/>

  <rpki>
    <aspa customer="64496" providers="64499"/>
    <aspa customer="64499" providers="0"/>
    <aspa customer="64498" providers="0"/>
    <aspa customer="64497" providers="64498"/>
  </rpki>

  <steps>
    <for-each>
      <case prefix="192.0.2.0/26" path="64497 64498 64499 64496" verdict="valid"/>
      <case prefix="192.0.2.64/26" path="64497 64511" verdict="valid"/>
      <case prefix="192.0.2.128/26" path="64497 64498 64510 64511" verdict="unknown"/>
      <case prefix="192.0.2.192/26" path="64497 64498 64510 64499 64496" verdict="invalid"/>
      <case prefix="2001:db8:1::/48" path="64497 64498 64499 64496" verdict="valid"/>
      <case prefix="2001:db8:2::/48" path="64497 64510 64511" verdict="unknown"/>
      <case prefix="2001:db8:3::/48" path="64497 64510 64496" verdict="invalid"/>

      <announce from="neighbour" prefix="${prefix}" as-path="${path}"/>
      <expect-verdict at="target" from="neighbour" prefix="${prefix}" aspa="${verdict}"
                      requirement="aspa-5.5-downstream"/>
    </for-each>
  </steps>
</scenario>
