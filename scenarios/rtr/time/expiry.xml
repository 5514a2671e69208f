<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/time/expiry" since="3">
  <title>Data of every kind expire when the cache cannot renew them, and only then</title>
  <description>
    No cache may ask for less than ten minutes, so this is for a router that obeys it anyway.
  </description>
  <cases>
    <case name="down" expires="true" rule="rfc8210-4-reconnect"/>
    <case name="silent" expires="true" rule="rfc8210-4-reconnect"/>
    <case name="up" expires="false" rule="rfc8210-10-retain"/>
  </cases>
  <let name="signs" value="true"/>
  <include file="../../shared/record-kinds.xml"/>

  <rpki refresh="1" expire="3">
    <roa prefix="192.0.2.0/24" as="64496"/>
    <aspa customer="64496" providers="64497"/>
    <key as="64496"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <set-cache state="${name}"/>
    <wait seconds="3.2"/>
    <expect-verdict at="target" from="sender" if="${expires}" prefix="192.0.2.0/24"
                    origin="not-found" aspa="unknown" bgpsec="not-valid"
                    requirement="rfc8210-6-expire"/>

    <set-cache if="${expires}" state="up"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="valid" aspa="valid"
                    bgpsec="valid" requirement="${rule}"/>
  </steps>
</scenario>
