<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/unsigned-route">
  <title>A route that came unsigned goes on unsigned, on a BGPsec session too</title>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497 {64496 64498}"/>

    <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64500 64497 64496"
            signatures="absent" requirement="rfc8205-4.1-unsigned-stays-unsigned"/>
    <!-- RFC 9774 lets a router drop an AS_SET. -->
    <either requirement="rfc8205-4.1-unsigned-stays-unsigned">
      <expect from="target" to="receiver" prefix="198.51.100.0/24" signatures="absent"/>
      <expect-none from="target" to="receiver" prefix="198.51.100.0/24" excuses="true"/>
    </either>
  </steps>
</scenario>
