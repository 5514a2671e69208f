<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/records/one-response" needs="rtr-1" since="3">
  <title>A record that one response withdraws and then announces stays</title>
  <cases>
    <case name="roa" roa-held="valid"/>
    <case name="key" key-held="valid" signs="true"/>
  </cases>
  <include file="../../shared/record-kinds.xml"/>

  <!-- Version 2 puts announcements first. -->
  <rpki version="1">
    <roa prefix="192.0.2.0/24" as="64496"/>
  </rpki>

  <steps>
    <for-each>
      <case withdraw="true"/>
      <case withdraw="false"/>
      <send-pdu to="target" queued="${withdraw}">
        <roa unless="${signs}" prefix="192.0.2.0/24" as="64496" withdraw="${withdraw}"/>
        <key if="${signs}" as="64496" withdraw="${withdraw}"/>
      </send-pdu>
    </for-each>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="${roa-held}"
                    aspa="${aspa-held}" bgpsec="${key-held}" requirement="rfc8210-5.3-in-order"/>
    <expect-rtr at="target" error="none" requirement="rfc8210-5.3-in-order"/>
  </steps>
</scenario>
