<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/records/spare-flags" since="3">
  <title>In version 2, too, only the lowest flag tells an announcement from a withdrawal</title>
  <include file="../../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <for-each>
      <case flags="FF" providers="0000FBF1" origin="valid" aspa="valid"/>
      <case flags="FE" providers="" origin="not-found" aspa="unknown"/>
      <!-- A ROA for 192.0.2.0/24 and AS 64496, and an ASPA of AS 64496. -->
      <send-pdu to="target" type="4" field="0"
                queued="true">${flags} 181800 C0000200 0000FBF0</send-pdu>
      <send-pdu to="target" type="11" field="0x${flags}00">0000FBF0 ${providers}</send-pdu>
      <either requirement="8210bis-5.1-flags">
        <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="${origin}"
                        aspa="${aspa}"/>
        <!-- A router that loads everything each time loses what is not in the cache's data. -->
        <expect-rtr at="target" query="reset" excuses="true"/>
      </either>
    </for-each>
  </steps>
</scenario>
