<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/aspa/each-hop" since="3">
  <title>Verdicts follow a change in the ASPA of any AS on the path</title>
  <description>
    Each row changes one ASPA, and gives the verdict on the path 64497 64498 64499 64496 from a
    customer. A route that shares none of those hops must keep its verdict throughout.
  </description>
  <let name="providers" value=""/>
  <let name="withdraw" value=""/>
  <include file="../../shared/plain-line.xml"/>
  <rpki>
    <aspa customer="64496" providers="64499"/>
    <aspa customer="64499" providers="64498"/>
    <aspa customer="64498" providers="64497"/>
    <aspa customer="64510" providers="64497"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 2001:db8:1::/48"
              as-path="64497 64498 64499 64496"/>
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497 64510"/>
    <for-each>
      <case as="64499" providers="64505" verdict="invalid"/>
      <case as="64499" withdraw="true" verdict="unknown"/>
      <case as="64499" providers="64505" verdict="invalid"/>
      <case as="64499" providers="64498 64505" verdict="valid"/>
      <case as="64498" withdraw="true" verdict="unknown"/>
      <case as="64498" providers="64497" verdict="valid"/>
      <case as="64498" providers="0" verdict="invalid"/>
      <case as="64498" providers="64497" verdict="valid"/>
      <case as="64496" providers="64499 64505 64511" verdict="valid"/>
      <case as="64496" providers="64505 64511" verdict="invalid"/>
      <case as="64496" providers="64499 64505" verdict="valid"/>
      <case as="64496" withdraw="true" verdict="unknown"/>
      <update-rpki>
        <aspa customer="${as}" providers="${providers}" withdraw="${withdraw}"/>
      </update-rpki>
      <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="${verdict}"
                      requirement="aspa-5.2-authorized"/>
      <expect-verdict at="target" from="sender" prefix="2001:db8:1::/48" aspa="${verdict}"
                      requirement="aspa-5.2-authorized"/>
      <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" aspa="valid"
                      requirement="aspa-5.2-authorized"/>
    </for-each>
  </steps>
</scenario>
