<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="profiles/aspa-11/route-server" profile="aspa-11">
  <title>Under draft -11 a non-transparent route server's AS is removed first</title>
  <let name="route-server" value="neighbour"/>
  <let name="client" value="target"/>
  <let name="transparent" value="false"/>
  <include file="../../shared/neighbour.xml"/>

  <rpki>
    <aspa customer="64498" providers="0"/>
  </rpki>

  <steps>
    <announce from="neighbour" prefix="192.0.2.0/24" as-path="64497 64498"/>
    <announce from="neighbour" prefix="198.51.100.0/24" as-path="64497 64499 64498"/>
    <expect-verdict at="target" from="neighbour" prefix="192.0.2.0/24" aspa="valid"
                    requirement="aspa11-5.1.1-remove-route-server"/>
    <expect-verdict at="target" from="neighbour" prefix="198.51.100.0/24" aspa="invalid"
                    requirement="aspa11-5.1.1-remove-route-server"/>
  </steps>
</scenario>
