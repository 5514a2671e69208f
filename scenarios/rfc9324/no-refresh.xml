<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9324/no-refresh" since="3">
  <title>A dropped route comes back after an RPKI change, and no neighbour is asked for it</title>
  <cases>
    <case name="origin" reject="origin-invalid" origin="true" aspa=""/>
    <case name="aspa" reject="aspa-invalid" origin="" aspa="true"/>
  </cases>

  <topology>
    <router name="willing" as="64497" bgpsec="false"/>
    <router name="unable" as="64498" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject="${reject}"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link customer="willing" provider="target">
      <end router="willing" route-refresh="true"/>
    </link>
    <link customer="unable" provider="target">
      <end router="target" route-refresh="true"/>
    </link>
    <link customer="receiver" provider="target"/>
  </topology>
  <rpki>
    <roa prefix="192.0.2.0/24" max-length="25" as="64511" if="${origin}"/>
    <aspa customer="64496" providers="64511" if="${aspa}"/>
  </rpki>

  <steps>
    <announce from="willing" prefix="192.0.2.0/25" as-path="64497 64496"/>
    <announce from="unable" prefix="192.0.2.128/25" as-path="64498 64496"/>
    <announce from="unable" prefix="198.51.100.0/24" as-path="64498 64499"/>
    <expect-none from="target" to="receiver" prefix="192.0.2.128/25" if="${origin}"
                 requirement="rfc6811-3-match"/>

    <update-rpki>
      <roa prefix="192.0.2.0/24" max-length="25" as="64496" if="${origin}"/>
      <roa prefix="198.51.100.0/24" as="64511" if="${origin}"/>
      <aspa customer="64496" providers="64497 64498" if="${aspa}"/>
    </update-rpki>
    <expect-refresh from="target" to="willing" sent="false" requirement="rfc9324-5-no-refresh"/>
    <expect-refresh from="target" to="unable" sent="false" requirement="rfc2918-4-only-if-offered"/>
    <either requirement="rfc9324-4-keep-dropped" if="${origin}">
      <expect from="target" to="receiver" prefix="192.0.2.128/25"/>
      <!-- It judges no route again, kept or not. That is a matter of RFC 6811. -->
      <expect from="target" to="receiver" prefix="198.51.100.0/24" excuses="true"/>
    </either>
  </steps>
</scenario>
