<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/malformed/other" needs="${needs}" since="3">
  <title>Another PDU of the wrong length ends the session, or changes nothing</title>
  <cases>
    <case name="serial-notify-short" needs="rtr" type="0" field="" size="8" place="after"/>
    <case name="serial-notify-long" needs="rtr" type="0" field="" size="16" place="after"/>
    <case name="cache-reset-long" needs="rtr" type="8" field="0" size="12" place=""/>
    <case name="router-key-short" needs="rtr-1" type="9" field="256" size="20" place="inside"/>
    <case name="aspa-short" needs="rtr-2" type="11" field="256" size="8" place="inside"/>
  </cases>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <roa prefix="192.0.2.0/24" as="64497"/>
  </rpki>

  <steps>
    <send-pdu if="${place}" to="target" type="${type}" field="${field}" size="${size}"
              place="${place}"/>
    <send-pdu unless="${place}" to="target" type="${type}" field="${field}" size="${size}"
              alone="true"/>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <either requirement="rfc8210-5.1-length rfc6810-5.1-length">
      <expect-rtr at="target" dropped="true"/>
      <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="valid"
                      excuses="true"/>
    </either>
    <include file="../../shared/rtr-objection.xml"/>
  </steps>
</scenario>
