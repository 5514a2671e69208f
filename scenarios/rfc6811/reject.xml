<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6811/reject">
  <title>Policy drops an Invalid route, and keeps one that no ROA covers</title>
  <let name="reject" value="origin-invalid"/>
  <include file="../shared/plain-line.xml"/>

  <rpki>
    <roa prefix="192.0.2.0/24" as="64496"/>
    <roa prefix="198.51.100.0/24" as="64497"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 198.51.100.0/24 203.0.113.0/24"/>
    <expect-none from="target" to="receiver" prefix="192.0.2.0/24" requirement="rfc6811-3-policy"/>
    <expect from="target" to="receiver" prefix="198.51.100.0/24" requirement="rfc6811-3-policy"/>
    <expect from="target" to="receiver" prefix="203.0.113.0/24" requirement="rfc6811-3-policy"/>
  </steps>
</scenario>
