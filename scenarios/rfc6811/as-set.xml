<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6811/as-set">
  <title>A path that ends in an AS_SET has no origin, and matches no ROA</title>
  <include file="../shared/plain-line.xml"/>

  <rpki>
    <roa prefix="192.0.2.0/24" as="64496"/>
    <roa prefix="192.0.2.0/24" as="64497"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 {64496}"/>
    <!-- RFC 9774 lets a router drop an AS_SET. -->
    <either requirement="rfc6811-2-origin-as">
      <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="invalid"/>
      <expect-none from="target" to="receiver" prefix="192.0.2.0/24" excuses="true"/>
    </either>
  </steps>
</scenario>
