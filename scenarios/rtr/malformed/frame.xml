<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/malformed/frame" since="3">
  <title>A response that starts or ends with a PDU of the wrong length is not used</title>
  <cases>
    <case name="cache-response-long" start="12" end=""/>
    <case name="end-of-data-short" start="" end="8"/>
    <case name="end-of-data-long" start="" end="28"/>
  </cases>
  <include file="../../shared/plain-line.xml"/>

  <steps>
    <send-pdu if="${end}" to="target" queued="true">
      <roa prefix="192.0.2.0/24" as="64497"/>
    </send-pdu>
    <send-pdu if="${end}" to="target" type="7" size="${end}"/>

    <send-pdu unless="${end}" to="target" type="3" size="${start}" alone="true" queued="true"/>
    <send-pdu unless="${end}" to="target" alone="true">
      <roa prefix="192.0.2.0/24" as="64497"/>
    </send-pdu>

    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="not-found"
                    requirement="rfc8210-5.1-length rfc6810-5.1-length"/>
    <include file="../../shared/rtr-objection.xml"/>
  </steps>
</scenario>
