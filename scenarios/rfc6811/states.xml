<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6811/states">
  <title>A ROA matches by prefix, maximum length and origin, in both families</title>
  <let name="shows" value=""/>
  <include file="../shared/plain-line.xml"/>

  <rpki>
    <roa prefix="192.0.2.0/24" max-length="26" as="64496"/>
    <roa prefix="192.0.2.0/24" max-length="25" as="4200000000"/>
    <roa prefix="198.51.100.0/24" as="0"/>
    <roa prefix="2001:db8::/32" max-length="48" as="64496"/>
  </rpki>

  <steps>
    <for-each>
      <case prefix="192.0.2.0/24" origin="64496" state="valid"/>
      <case prefix="192.0.2.64/26" origin="64496" state="valid"/>
      <case prefix="192.0.2.32/27" origin="64496" state="invalid"/>
      <case prefix="192.0.2.0/25" origin="64499" state="invalid"/>
      <case prefix="192.0.2.128/25" origin="4200000000" state="valid" shows="rfc6811-3-four-octet"/>
      <case prefix="192.0.2.0/23" origin="64496" state="not-found"/>
      <case prefix="198.51.100.0/24" origin="64496" state="invalid"/>
      <case prefix="2001:db8:1::/48" origin="64496" state="valid"/>
      <case prefix="2001:db8:2::/49" origin="64496" state="invalid"/>

      <announce from="sender" prefix="${prefix}" as-path="64497 ${origin}"/>
      <expect-verdict at="target" from="sender" prefix="${prefix}" origin="${state}"
                      requirement="rfc6811-2-state" also-shows="${shows}"/>
    </for-each>
    <expect from="target" to="receiver" prefix="198.51.100.0/24"
            requirement="rfc6811-2-not-excluded"/>
  </steps>
</scenario>
