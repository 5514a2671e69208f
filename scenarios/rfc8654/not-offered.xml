<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8654/not-offered">
  <title>A router that did not offer extended messages refuses one</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <!-- A replacement waits until the link is quiet. TCP may otherwise hold the NOTIFICATION behind
         the router's first UPDATEs, and lose it when the router closes with input unread. -->
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497"/>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497">
      <attribute type="200" size="4100" flags="0x80"/>
    </announce>
    <either requirement="rfc4271-6.1-length">
      <expect-notification from="target" to="sender" code="1" subcode="2"/>
      <expect-open from="target" to="sender" has="extended-message" excuses="true"/>
    </either>
  </steps>
</scenario>
