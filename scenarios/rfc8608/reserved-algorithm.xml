<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8608/reserved-algorithm">
  <title>A reserved algorithm makes the UPDATE malformed</title>
  <cases>
    <case name="0" fault="algorithm" value="0"/>
    <case name="255" fault="algorithm" value="255"/>
    <case name="in-second-block" fault="block-after" value="255"/>
  </cases>
  <include file="../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497"/>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497">
      <fault kind="${fault}" value="${value}"/>
    </announce>
    <!-- RFC 8608 points to RFC 4271 for "malformed", and RFC 8205 asks for treat-as-withdraw. -->
    <either requirement="rfc8608-2.1-reserved-malformed">
      <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"/>
      <expect-notification from="target" to="sender" code="3"/>
    </either>
  </steps>
</scenario>
