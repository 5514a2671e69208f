<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/verdicts/route-server">
  <title>From a route server the path must climb, and a visible server must be listed as a provider</title>
  <cases>
    <case name="transparent" transparent="true" server="" unlisted="valid"
          rule="aspa-5.4-client-exempt"/>
    <case name="not-transparent" transparent="false" server="64497" unlisted="invalid"
          rule="aspa-5.4-route-server-stays"/>
  </cases>
  <let name="route-server" value="neighbour"/>
  <let name="client" value="target"/>
  <include file="../../shared/neighbour.xml"/>

  <rpki>
    <aspa customer="64496" providers="64499"/>
    <aspa customer="64499" providers="64497"/>
    <aspa customer="64498" providers="0"/>
  </rpki>

  <steps>
    <for-each>
      <case prefix="192.0.2.0/26" path="64499 64496" verdict="valid" hop-rule="aspa-5.4-upstream"/>
      <case prefix="192.0.2.64/26" path="64499 64511" verdict="unknown" hop-rule="aspa-5.4-upstream"/>
      <case prefix="192.0.2.128/26" path="64499 64498" verdict="invalid" hop-rule="aspa-5.4-upstream"/>
      <case prefix="192.0.2.192/26" path="64498" verdict="${unlisted}" hop-rule="${rule}"/>

      <announce from="neighbour" prefix="${prefix}" as-path="${server} ${path}"/>
      <expect-verdict at="target" from="neighbour" prefix="${prefix}" aspa="${verdict}"
                      requirement="${hop-rule}"/>
    </for-each>
  </steps>
</scenario>
