<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/sequence/record-outside" since="3">
  <title>A record outside a response is not used</title>
  <include file="../../shared/plain-line.xml"/>

  <steps>
    <send-pdu to="target" place="after">
      <roa prefix="192.0.2.0/24" as="64497"/>
    </send-pdu>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <either requirement="rfc8210-8-sequence rfc6810-6-sequence">
      <expect-rtr at="target" dropped="true"/>
      <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="not-found"/>
    </either>
    <include file="../../shared/rtr-objection.xml"/>
  </steps>
</scenario>
