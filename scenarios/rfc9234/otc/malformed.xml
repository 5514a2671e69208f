<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/otc/malformed">
  <title>An OTC of the wrong length withdraws the route, and the session stays up</title>
  <description>FRR before 8.4 accepted it.</description>
  <cases>
    <case name="short" value="00 FB F1"/>
    <case name="long" value="00 00 FB F1 00"/>
  </cases>
  <let name="customer" value="target"/>
  <let name="provider" value="neighbour"/>
  <let name="roles" value="true"/>
  <include file="../../shared/neighbour.xml"/>

  <steps>
    <announce from="neighbour" prefix="192.0.2.0/24" as-path="64497"/>
    <announce from="neighbour" prefix="192.0.2.0/24" as-path="64497">
      <attribute type="35">${value}</attribute>
    </announce>
    <expect-withdrawn from="target" to="downstream" prefix="192.0.2.0/24"
                      requirement="rfc9234-5-malformed"/>
    <expect-session at="target" with="neighbour" state="up" requirement="rfc9234-5-malformed"/>
  </steps>
</scenario>
