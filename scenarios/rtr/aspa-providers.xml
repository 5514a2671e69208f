<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/aspa-providers">
  <title>An ASPA with an empty or bad provider list gets Error Report 9</title>
  <description>OpenBGPD before 8.6 accepted an empty list.</description>
  <cases>
    <case name="no-providers" providers=""/>
    <case name="as-zero-alone" providers="0 64497"/>
  </cases>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <send-pdu to="target">
      <aspa customer="64496" providers="${providers}"/>
    </send-pdu>
    <expect-rtr at="target" error="9" requirement="8210bis-5.12-${name}"/>
  </steps>
</scenario>
