<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/7.5/private-stub" since="3">
  <title>A provider originates the prefix of a stub with a private AS anew</title>
  <topology>
    <router name="plain-stub" as="64512" bgpsec="false"/>
    <router name="signing-stub" as="4200000000"/>
    <router name="public" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <router name="plain" as="64503" bgpsec="false"/>
    <link customer="plain-stub" provider="target"/>
    <link customer="signing-stub" provider="target"/>
    <link customer="public" provider="target"/>
    <link customer="target" provider="receiver">
      <end router="target" private-ases="remove"/>
    </link>
    <link customer="target" provider="plain">
      <end router="target" private-ases="remove"/>
    </link>
  </topology>
  <rpki>
    <roa prefix="192.0.2.0/24" as="64500"/>
    <roa prefix="198.51.100.0/24" as="64500"/>
  </rpki>

  <steps>
    <announce from="plain-stub" prefix="192.0.2.0/24"/>
    <announce from="signing-stub" prefix="198.51.100.0/24"/>
    <announce from="public" prefix="203.0.113.0/24"/>
    <for-each>
      <case prefix="192.0.2.0/24"/>
      <case prefix="198.51.100.0/24"/>
      <expect from="target" to="receiver" prefix="${prefix}" secure-path="64500" signatures="valid"
              requirement="rfc8205-7.5-private-as"/>
      <expect from="target" to="plain" prefix="${prefix}" as-path="64500" signatures="absent"
              requirement="rfc8205-7.5-private-as"/>
    </for-each>
    <expect from="target" to="receiver" prefix="203.0.113.0/24" secure-path="64500 64497"
            signatures="valid" requirement="rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
