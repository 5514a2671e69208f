<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/two-caches/failover" since="3">
  <title>When the preferred cache fails, the router uses the next</title>
  <cases>
    <case name="down" rule="rfc8210-10-next-cache"/>
    <case name="no-data" rule="rfc8210-8.4-other-caches"/>
  </cases>
  <include file="../../shared/plain-line.xml"/>

  <rpki second-cache="true" refresh="2">
    <roa prefix="192.0.2.0/24" as="64497"/>
  </rpki>

  <steps>
    <!-- A route is sent anew before its origin is checked, so as not to test revalidation too. -->
    <set-cache state="${name}"/>
    <update-rpki cache="second">
      <roa prefix="198.51.100.0/24" as="64497"/>
    </update-rpki>

    <set-cache cache="second" state="up"/>
    <expect-rtr at="target" cache="second" synced="true" requirement="${rule}"/>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497*2"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="valid"
                    requirement="${rule}"/>
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497*3"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" origin="valid"
                    requirement="${rule}"/>
  </steps>
</scenario>
