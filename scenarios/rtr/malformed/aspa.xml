<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/malformed/aspa" since="3">
  <title>An ASPA with part of an AS, or a withdrawal with providers, is not used</title>
  <cases>
    <case name="part-of-an-as" withdraw="false" size="18"/>
    <case name="withdrawal-with-providers" withdraw="true" size=""/>
  </cases>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <aspa customer="64496" providers="64511"/>
  </rpki>

  <steps>
    <send-pdu to="target" size="${size}">
      <aspa customer="64496" providers="64497" withdraw="${withdraw}"/>
    </send-pdu>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <either requirement="8210bis-5.12-layout">
      <expect-rtr at="target" dropped="true"/>
      <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="invalid"/>
    </either>
    <include file="../../shared/rtr-objection.xml"/>
  </steps>
</scenario>
