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
    <either requirement="rfc6811-3-match">
      <expect-none from="target" to="receiver" prefix="192.0.2.0/24"/>
      <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="valid"
                      excuses="true"/>
      <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="not-found"
                      excuses="true"/>
    </either>
    <expect from="target" to="receiver" prefix="198.51.100.0/24" requirement="rfc6811-2-state"
            also-shows="rfc6811-2-not-excluded"/>
    <expect from="target" to="receiver" prefix="203.0.113.0/24" requirement="rfc6811-2-state"
            also-shows="rfc6811-2-not-excluded"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="invalid" since="2"
                    requirement="rfc6811-2-state"/>
  </steps>
</scenario>
