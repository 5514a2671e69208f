<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/time/late" since="3">
  <title>Routes that came before the cache had data are judged once it has</title>
  <cases>
    <case name="down" rule="rfc8210-6-first-retry"/>
    <case name="no-data" rule="rfc8210-8.4-no-data"/>
    <case name="silent" rule=""/>
  </cases>
  <include file="../../shared/plain-line.xml"/>

  <rpki state="${name}">
    <roa prefix="192.0.2.0/24" as="64497"/>
    <roa prefix="2001:db8::/32" as="64496"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 2001:db8::/32"/>
    <set-cache state="up"/>
    <expect-rtr at="target" if="${rule}" synced="true" requirement="${rule}"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="valid"
                    requirement="rfc6811-4-revalidate"/>
    <expect-verdict at="target" from="sender" prefix="2001:db8::/32" origin="invalid"
                    requirement="rfc6811-4-revalidate"/>
  </steps>
</scenario>
