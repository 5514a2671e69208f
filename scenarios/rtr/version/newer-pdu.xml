<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/version/newer-pdu" needs="rtr-2" since="3">
  <title>After falling back, a router keeps to the PDUs and codes of the older version</title>
  <cases>
    <case name="aspa-in-1" version="1" aspa="true"/>
    <case name="version-1-in-0" version="0" aspa="false"/>
  </cases>
  <include file="../../shared/plain-line.xml"/>

  <rpki version="${version}"/>

  <steps>
    <expect-rtr at="target" version="${version}" requirement="8210bis-7-retry"/>

    <!-- In version 2, these would get Error Reports 9 and 8. -->
    <send-pdu if="${aspa}" to="target">
      <aspa customer="64496" providers=""/>
    </send-pdu>
    <send-pdu unless="${aspa}" to="target" version="1">
      <key as="64496"/>
    </send-pdu>
    <expect-rtr at="target" correct="codes" requirement="8210bis-12-known-codes"/>
  </steps>
</scenario>
