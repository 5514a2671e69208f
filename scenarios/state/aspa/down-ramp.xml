<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/aspa/down-ramp" since="3">
  <title>From a provider, verdicts follow the ASPAs of both ramps, the provider's own included</title>
  <description>
    The path climbs from 64496 to 64499, crosses to 64498, and descends to 64497. Each row changes
    one ASPA.
  </description>
  <let name="customer" value="target"/>
  <let name="provider" value="neighbour"/>
  <let name="providers" value=""/>
  <let name="withdraw" value=""/>
  <include file="../../shared/neighbour.xml"/>
  <rpki>
    <aspa customer="64496" providers="64499"/>
    <aspa customer="64499" providers="0"/>
    <aspa customer="64498" providers="0"/>
    <aspa customer="64497" providers="64498"/>
  </rpki>

  <steps>
    <announce from="neighbour" prefix="192.0.2.0/24 2001:db8:1::/48"
              as-path="64497 64498 64499 64496"/>
    <for-each>
      <case as="64497" providers="64505" verdict="invalid"/>
      <case as="64499" withdraw="true" verdict="unknown"/>
      <case as="64499" providers="64498" verdict="valid"/>
      <case as="64496" providers="64505" verdict="invalid"/>
      <case as="64497" withdraw="true" verdict="invalid"/>
      <case as="64498" withdraw="true" verdict="unknown"/>
      <case as="64497" providers="64498" verdict="unknown"/>
      <case as="64498" providers="64499" verdict="valid"/>
      <update-rpki>
        <aspa customer="${as}" providers="${providers}" withdraw="${withdraw}"/>
      </update-rpki>
      <expect-verdict at="target" from="neighbour" prefix="192.0.2.0/24" aspa="${verdict}"
                      requirement="aspa-5.5-downstream"/>
      <expect-verdict at="target" from="neighbour" prefix="2001:db8:1::/48" aspa="${verdict}"
                      requirement="aspa-5.5-downstream"/>
    </for-each>
  </steps>
</scenario>
