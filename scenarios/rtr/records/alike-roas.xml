<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/records/alike-roas" since="3">
  <title>ROAs that differ in one field are kept apart</title>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <roa prefix="192.0.2.0/24 198.51.100.0/24 203.0.113.0/24" max-length="26" as="64496"/>
    <roa prefix="192.0.2.0/24" max-length="25" as="64496"/>
    <roa prefix="198.51.100.0/25" max-length="26" as="64496"/>
    <!-- The same as 64496 in its lower 16 bits. -->
    <roa prefix="203.0.113.0/24" max-length="26" as="130032"/>
    <roa prefix="2001:db8::/96 2001:db8::1:0:0/96" as="64496"/>
  </rpki>

  <steps>
    <update-rpki>
      <roa prefix="192.0.2.0/24 198.51.100.0/24 203.0.113.0/24" max-length="26" as="64496"
           withdraw="true"/>
      <roa prefix="2001:db8::1:0:0/96" as="64496" withdraw="true"/>
    </update-rpki>
    <announce from="sender" prefix="192.0.2.0/25 192.0.2.0/26 198.51.100.0/26 198.51.100.128/26"
              as-path="64497 64496"/>
    <announce from="sender" prefix="203.0.113.0/24 2001:db8::/96 2001:db8::1:0:0/96"
              as-path="64497 64496"/>

    <for-each>
      <case prefix="192.0.2.0/25" origin="valid"/>
      <case prefix="192.0.2.0/26" origin="invalid"/>
      <case prefix="198.51.100.0/26" origin="valid"/>
      <case prefix="198.51.100.128/26" origin="not-found"/>
      <case prefix="203.0.113.0/24" origin="invalid"/>
      <case prefix="2001:db8::/96" origin="valid"/>
      <case prefix="2001:db8::1:0:0/96" origin="not-found"/>
      <expect-verdict at="target" from="sender" prefix="${prefix}" origin="${origin}"
                      requirement="rfc8210-5.1-exact-record rfc6810-5.1-exact-record"/>
    </for-each>

    <!-- A router that objects and reloads would end with the right data too. -->
    <expect-rtr at="target" error="none" dropped="false"
                requirement="rfc8210-5.1-exact-record rfc6810-5.1-exact-record"/>
  </steps>
</scenario>
