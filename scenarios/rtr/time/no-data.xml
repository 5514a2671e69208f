<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/time/no-data" since="3">
  <title>After No Data Available, a router asks for everything each Retry Interval</title>
  <include file="../../shared/plain-line.xml"/>

  <rpki retry="3">
    <roa prefix="192.0.2.0/24" as="64497"/>
  </rpki>

  <steps>
    <!-- A route is sent anew before its origin is checked, so as not to test revalidation too. -->
    <set-cache state="no-data"/>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497*2"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="valid"
                    requirement="rfc8210-10-retain"/>

    <set-cache state="no-data"/>
    <expect-rtr at="target" query="reset" requirement="rfc8210-8.4-no-data"/>

    <update-rpki>
      <roa prefix="192.0.2.0/24" as="64497" withdraw="true"/>
    </update-rpki>
    <set-cache state="up"/>
    <expect-rtr at="target" synced="true" requirement="rfc8210-8.4-no-data"/>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497*3"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="not-found"
                    requirement="rfc8210-8.4-no-data"/>
    <expect-rtr at="target" error="none" requirement="rfc8210-5.11-no-error-for-error"/>
    <expect-rtr at="target" correct="pace" requirement="rfc8210-6-retry"/>
  </steps>
</scenario>
