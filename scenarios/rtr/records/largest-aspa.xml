<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/records/largest-aspa" since="3">
  <title>An ASPA that fills a PDU is taken whole</title>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <aspa customer="64496" providers="64497"/>
    <aspa customer="4200000001" providers="64497"/>
    <aspa customer="4200016379" providers="64497"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 4200000001 64496"/>
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497 4200016379 64496"/>
    <announce from="sender" prefix="203.0.113.0/24" as-path="64497 64496"/>

    <!-- Sent apart from the data, so that a router that refuses it is not asked again. -->
    <send-pdu to="target">
      <aspa customer="64496" providers="4200000001-4200016379"/>
    </send-pdu>
    <for-each>
      <case prefix="192.0.2.0/24" aspa="valid"/>
      <case prefix="198.51.100.0/24" aspa="valid"/>
      <case prefix="203.0.113.0/24" aspa="invalid"/>
      <either requirement="8210bis-5.1-largest-pdu">
        <expect-verdict at="target" from="sender" prefix="${prefix}" aspa="${aspa}"/>
        <!-- A router that loads everything each time loses what is not in the cache's data. -->
        <expect-rtr at="target" query="reset" excuses="true"/>
      </either>
    </for-each>
  </steps>
</scenario>
