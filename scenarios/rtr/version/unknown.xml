<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/version/unknown" needs="rtr-1" since="3">
  <title>A first answer in an unknown version is not taken</title>
  <include file="../../shared/plain-line.xml"/>

  <rpki state="silent"/>

  <steps>
    <send-pdu to="target" type="3" version="77" alone="true"/>
    <!-- To a router that goes on in a version that it knows, this is a change of version. -->
    <send-pdu to="target" version="77" alone="true">
      <roa prefix="192.0.2.0/24" as="64497"/>
    </send-pdu>
    <set-cache state="up"/>
    <either requirement="rfc8210-7-unknown-version">
      <expect-rtr at="target" error="any" dropped="true"/>
      <!-- It may be about to try a lower version. -->
      <expect-rtr at="target" dropped="true" excuses="true"/>
    </either>
    <expect-rtr at="target" correct="reports" requirement="rfc8210-5.11-form"/>
  </steps>
</scenario>
