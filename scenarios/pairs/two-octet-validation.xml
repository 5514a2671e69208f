<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/two-octet-validation" since="3">
  <title>A two-octet neighbour's route is judged by its true ASes, never by AS_TRANS</title>
  <cases>
    <case name="aspa" aspa="true" origin="false" reject="aspa-invalid"/>
    <case name="origin" aspa="false" origin="true" reject="origin-invalid"/>
  </cases>
  <let name="from" value="old"/>
  <let name="onward" value="receiver"/>

  <topology>
    <router name="old" as="64497" bgpsec="false"/>
    <router name="old-provider" as="64505" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject="${reject}"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link customer="old" provider="target">
      <end router="old" four-octet="false"/>
    </link>
    <link customer="target" provider="old-provider">
      <end router="old-provider" four-octet="false"/>
    </link>
    <link customer="receiver" provider="target">
      <end router="receiver" four-octet="false"/>
    </link>
  </topology>

  <rpki>
    <aspa customer="64505" providers="0"/>
    <aspa customer="65536" providers="65537"/>
    <aspa customer="65537" providers="64497"/>
    <aspa customer="65538" providers="0"/>
    <roa prefix="198.18.64.0/18" max-length="24" as="65536"/>
    <roa prefix="198.18.67.0/24" as="23456"/>
  </rpki>

  <steps>
    <for-each if="${aspa}">
      <case n="1" path="64497 65537*2 65536" aspa-rule="aspa-5-as4-path"/>
      <case n="2" path="64497 65537 65538" aspa-rule="aspa-5-as4-path" invalid="true"/>
      <case n="3" from="old-provider" path="64505 65537 65536" aspa-rule="aspa-5-as4-path"/>
      <case n="4" from="old-provider" path="64505 65537 65538" aspa-rule="aspa-5-as4-path"
            invalid="true"/>
      <include file="../shared/aspa-row.xml"/>
    </for-each>
    <for-each if="${origin}">
      <case n="65" path="64497 65536" origin-rule="rfc6811-3-four-octet"/>
      <case n="66" path="64497 65536 65537" origin-rule="rfc6811-3-four-octet" invalid="true"/>
      <case n="67" path="64497 65537" origin-rule="rfc6811-3-four-octet" invalid="true"/>
      <include file="../shared/origin-row.xml"/>
    </for-each>
  </steps>
</scenario>
