<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/sequence/out-of-turn" needs="${needs}" since="3">
  <title>A PDU out of turn ends the session, or changes nothing</title>
  <cases>
    <case name="second-cache-response" needs="rtr" type="3" field="" size="8" place="inside"/>
    <case name="second-end-of-data" needs="rtr-1" type="7" field="" size="24" place="after"/>
    <case name="cache-reset-in-response" needs="rtr" type="8" field="0" size="8" place="inside"/>
    <case name="query-from-cache" needs="rtr" type="2" field="0" size="8" place="after"
          version="0"/>
  </cases>
  <let name="version" value="2"/>
  <include file="../../shared/plain-line.xml"/>

  <rpki version="${version}">
    <roa prefix="192.0.2.0/24" as="64497"/>
  </rpki>

  <steps>
    <send-pdu to="target" type="${type}" field="${field}" size="${size}" place="${place}"/>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <either requirement="rfc8210-8-sequence rfc6810-6-sequence">
      <expect-rtr at="target" dropped="true"/>
      <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="valid"/>
    </either>
    <include file="../../shared/rtr-objection.xml"/>
  </steps>
</scenario>
