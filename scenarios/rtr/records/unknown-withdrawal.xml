<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/records/unknown-withdrawal" needs="${needs}" since="3">
  <title>The withdrawal of a record that is only like one that is held is an error</title>
  <cases>
    <case name="other-max-length" roa="true"
          rule="rfc8210-5.1-unknown-withdrawal rfc6810-5.1-unknown-withdrawal"/>
    <case name="other-public-key" key="true" signs="true" needs="rtr-1 bgpsec"/>
    <case name="other-customer" aspa="true" needs="rtr-2 aspa"/>
  </cases>
  <let name="roa" value=""/>
  <let name="key" value=""/>
  <let name="aspa" value=""/>
  <let name="needs" value="rtr"/>
  <let name="rule" value="rfc8210-5.1-unknown-withdrawal"/>
  <include file="../../shared/record-kinds.xml"/>

  <rpki>
    <roa prefix="2001:db8::/32" max-length="48" as="64496"/>
    <aspa customer="64496" providers="64497"/>
    <key as="64496"/>
  </rpki>

  <steps>
    <send-pdu to="target">
      <roa if="${roa}" prefix="2001:db8::/32" max-length="47" as="64496" withdraw="true"/>
      <key if="${key}" as="64496" name="twin" ski-of="64496" withdraw="true"/>
      <aspa if="${aspa}" customer="64497" withdraw="true"/>
    </send-pdu>
    <expect-rtr at="target" dropped="true" requirement="${rule}"/>
    <either requirement="rfc8210-12-right-code">
      <expect-rtr at="target" error="6"/>
      <expect-rtr at="target" error="none" excuses="true"/>
    </either>
    <expect-rtr at="target" correct="reports" requirement="rfc8210-5.11-form rfc6810-5.10-form"/>
  </steps>
</scenario>
