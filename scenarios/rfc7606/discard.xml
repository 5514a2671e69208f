<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/discard">
  <title>Some attributes are discarded, and the route goes on without them</title>
  <cases>
    <case name="aggregator-length" type="7" value="0000FBF1 C000" rule="rfc7606-7.7-aggregator"/>
    <case name="aggregator-as-zero" type="7" value="00000000 C0000201" rule="rfc7607-2-as-path"/>
    <case name="external-local-pref" type="5" value="000003E8" rule="rfc7606-7.5-local-pref"/>
  </cases>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497">
      <attribute type="${type}">${value}</attribute>
    </announce>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" requirement="${rule}">
      <lacks-attribute type="${type}"/>
    </expect>
    <expect-session at="target" with="sender" state="up" since="2" requirement="${rule}"/>
  </steps>
</scenario>
