<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/withdraw">
  <title>A malformed attribute withdraws the route, and the session stays up</title>
  <cases>
    <case name="origin-value" type="1" value="03" rule="7.1-origin"/>
    <case name="origin-length" type="1" value="00 00" rule="7.1-origin"/>
    <case name="origin-flags" type="1" flags="0xC0" rule="3-flags"/>
    <case name="origin-missing" type="1" mode="remove" rule="3-mandatory"/>
    <case name="as-path-missing" type="2" mode="remove" rule="3-mandatory"/>
    <case name="as-path-segment-type" type="2" value="05 01 0000FBF1" rule="7.2-as-path"/>
    <case name="as-path-overrun" type="2" value="02 02 0000FBF1" rule="7.2-as-path"/>
    <case name="as-path-empty-segment" type="2" value="02 01 0000FBF1 02 00" rule="7.2-as-path"/>
    <case name="communities-length" type="8" value="FBF1 00" rule="7.8-communities"/>
  </cases>
  <let name="value" value=""/>
  <let name="flags" value=""/>
  <let name="mode" value=""/>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497"/>
    <!-- Another path, so that a report tells the new route from the old. -->
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496">
      <attribute type="${type}" flags="${flags}" mode="${mode}">${value}</attribute>
    </announce>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24" since="2"
                      requirement="rfc7606-${rule}"/>
    <expect-session at="target" with="sender" state="up" requirement="rfc7606-${rule}"/>
  </steps>
</scenario>
