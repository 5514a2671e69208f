<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/time/polling" since="3">
  <title>With no Serial Notify, a router polls as the latest End of Data says</title>
  <include file="../../shared/plain-line.xml"/>

  <steps>
    <set-cache refresh="3"/>
    <update-rpki notify="false">
      <roa prefix="192.0.2.0/24" as="64497"/>
    </update-rpki>
    <expect-rtr at="target" synced="true" requirement="rfc8210-8.1-poll"/>
    <expect-rtr at="target" correct="pace" requirement="rfc8210-6-refresh"/>

    <set-cache refresh="1"/>
    <for-each>
      <case prefix="198.51.100.0/24"/>
      <case prefix="203.0.113.0/24"/>
      <update-rpki notify="false">
        <roa prefix="${prefix}" as="64497"/>
      </update-rpki>
      <expect-rtr at="target" synced="true" requirement="rfc8210-8.1-poll"/>
    </for-each>
  </steps>
</scenario>
