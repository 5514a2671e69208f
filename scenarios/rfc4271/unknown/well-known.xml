<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/unknown/well-known" since="3">
  <title>An unknown attribute that claims to be well-known is an error</title>
  <description>
    RFC 4271 has the session end. RFC 7606 does not mention the case, but many routers extend
    treat-as-withdraw to it, and that is excused.
  </description>
  <include file="../../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497">
      <attribute type="200" flags="0x40">CAFE</attribute>
    </announce>
    <either requirement="rfc4271-6.3-unknown-well-known">
      <expect-notification from="target" to="sender" code="3" subcode="2"/>
      <expect-none from="target" to="receiver" prefix="192.0.2.0/24" excuses="true"/>
    </either>
  </steps>
</scenario>
