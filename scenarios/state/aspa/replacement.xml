<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/aspa/replacement" since="3">
  <title>A replacement gets a verdict of its own, whatever the one before it had</title>
  <include file="../../shared/plain-line.xml"/>
  <rpki>
    <aspa customer="64496" providers="64499 64511"/>
    <aspa customer="64499" providers="64497"/>
  </rpki>

  <steps>
    <!-- Every change from one verdict to another. The paths agree in length, neighbour and origin. -->
    <for-each>
      <case via="64499" verdict="valid"/>
      <case via="64510" verdict="invalid"/>
      <case via="64499" verdict="valid"/>
      <case via="64511" verdict="unknown"/>
      <case via="64510" verdict="invalid"/>
      <case via="64511" verdict="unknown"/>
      <case via="64499" verdict="valid"/>
      <announce from="sender" prefix="192.0.2.0/24 2001:db8:1::/48" as-path="64497 ${via} 64496"/>
      <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="${verdict}"
                      requirement="aspa-5.4-upstream"/>
      <expect-verdict at="target" from="sender" prefix="2001:db8:1::/48" aspa="${verdict}"
                      requirement="aspa-5.4-upstream"/>
    </for-each>

    <!-- A change in the RPKI is applied to the present path, not to an earlier one. -->
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64511 64496"/>
    <withdraw from="sender" prefix="2001:db8:1::/48"/>
    <update-rpki>
      <aspa customer="64511" providers="64505"/>
      <aspa customer="64499" providers="64505"/>
    </update-rpki>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="invalid"
                    requirement="aspa-5.2-authorized"/>

    <!-- And a path that was Valid when it was withdrawn is judged afresh. -->
    <announce from="sender" prefix="2001:db8:1::/48" as-path="64497 64499 64496"/>
    <expect-verdict at="target" from="sender" prefix="2001:db8:1::/48" aspa="invalid"
                    requirement="aspa-5.2-authorized"/>
  </steps>
</scenario>
