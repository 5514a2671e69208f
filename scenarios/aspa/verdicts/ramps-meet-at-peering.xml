<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/verdicts/ramps-meet-at-peering">
  <title>Two provider-free ASes that peer make a Valid path</title>
  <description>BIRD before 2.17.4 and 3.1.6 called this Invalid.</description>
  <let name="customer" value="target"/>
  <let name="provider" value="neighbour"/>
  <include file="../../shared/neighbour.xml"/>

  <rpki>
    <aspa customer="64497" providers="0"/>
    <aspa customer="64496" providers="0"/>
  </rpki>

  <steps>
    <announce from="neighbour" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <expect-verdict at="target" from="neighbour" prefix="192.0.2.0/24" aspa="valid"
                    requirement="aspa-5.5-downstream"/>
  </steps>
</scenario>
