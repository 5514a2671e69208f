<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/time/outage" since="3">
  <title>A router keeps its data while the cache is away, and catches up each time that it is back</title>
  <include file="../../shared/plain-line.xml"/>

  <rpki refresh="2">
    <roa prefix="192.0.2.0/24" as="64497"/>
  </rpki>

  <steps>
    <!-- A route is sent anew before its origin is checked, so as not to test revalidation too. -->
    <set-cache state="down"/>
    <!-- Long enough for an attempt to fail. -->
    <wait seconds="1.5"/>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497*2"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="valid"
                    requirement="rfc8210-10-retain"/>

    <update-rpki>
      <roa prefix="198.51.100.0/24" as="64497"/>
    </update-rpki>
    <set-cache state="up"/>
    <expect-rtr at="target" synced="true" requirement="rfc8210-4-reconnect"/>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497*3"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="valid"
                    requirement="rfc8210-4-reconnect"/>
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497*4"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" origin="valid"
                    requirement="rfc8210-4-reconnect"/>

    <set-cache close="true"/>
    <expect-rtr at="target" synced="true" requirement="rfc8210-4-reconnect"/>
    <expect-rtr at="target" correct="queries" requirement="rfc8210-5-zero rfc8210-8.1-first-query"/>
    <expect-rtr at="target" correct="serials" requirement="rfc8210-4-serial"/>
  </steps>
</scenario>
