<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/versions" needs="${needs}">
  <title>The router loads its ROAs in the highest version that both sides speak</title>
  <cases>
    <case name="0" needs="rtr" rule="rfc8210-7-retry"/>
    <case name="1" needs="rtr-1" rule="rfc8210-8.1-first-query"/>
    <case name="2" needs="rtr-2" rule="8210bis-7-highest-version"/>
  </cases>
  <include file="../shared/plain-line.xml"/>

  <rpki version="${name}">
    <roa prefix="192.0.2.0/24" as="64497"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect-rtr at="target" version="${name}" requirement="${rule}"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="valid"
                    requirement="rfc6811-2-state"/>
  </steps>
</scenario>
