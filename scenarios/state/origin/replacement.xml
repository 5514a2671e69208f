<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/origin/replacement" since="3">
  <title>A state belongs to one route: no replacement, and no other neighbour's route, inherits it</title>
  <let name="withdraws" value=""/>
  <let name="path" value=""/>
  <include file="../../shared/three-offers.xml"/>
  <rpki>
    <roa prefix="192.0.2.0/24 2001:db8:1::/48" as="64496"/>
  </rpki>

  <steps>
    <!-- In each row one neighbour acts, and the state is that of the best route. -->
    <for-each>
      <case from="far" path="64498*4 64496" best="far" state="valid"/>
      <case from="far" path="64498*4 64499" best="far" state="invalid"/>
      <case from="far" path="64498*4 64496" best="far" state="valid"/>
      <case from="far" path="64498*3 64496 64499" best="far" state="invalid"/>
      <case from="near" path="64497 64496" best="near" state="valid"/>
      <case from="near" withdraws="true" best="far" state="invalid"/>
      <case from="far" path="64498*3 64499 64496" best="far" state="valid"/>
      <case from="near" path="64497 64499" best="near" state="invalid"/>
      <case from="near" withdraws="true" best="far" state="valid"/>
      <announce if="${path}" from="${from}" prefix="192.0.2.0/24 2001:db8:1::/48"
                as-path="${path}"/>
      <withdraw if="${withdraws}" from="${from}" prefix="192.0.2.0/24 2001:db8:1::/48"/>
      <for-each>
        <case prefix="192.0.2.0/24"/>
        <case prefix="2001:db8:1::/48"/>
        <expect-best at="target" from="${best}" prefix="${prefix}"
                     requirement="rfc6811-2-not-excluded"/>
        <expect-verdict at="target" from="${best}" prefix="${prefix}" origin="${state}"
                        requirement="rfc6811-2-state"/>
      </for-each>
    </for-each>

    <!-- A route that was Valid when it was withdrawn is judged afresh. -->
    <withdraw from="far" prefix="192.0.2.0/24"/>
    <update-rpki>
      <roa prefix="192.0.2.0/24" as="64496" withdraw="true"/>
    </update-rpki>
    <announce from="far" prefix="192.0.2.0/24" as-path="64498*3 64499 64496"/>
    <expect-verdict at="target" from="far" prefix="192.0.2.0/24" origin="not-found"
                    requirement="rfc6811-2-state"/>
  </steps>
</scenario>
