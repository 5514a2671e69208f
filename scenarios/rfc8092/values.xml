<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8092/values" since="3">
  <title>Large communities go on whatever their value, and each only once</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497"
              large-communities="64497:4294967295:0 65536:1:2"/>
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497"
              large-communities="0:0:0 65535:65281:0 4294967295:1:1"/>
    <announce from="sender" prefix="2001:db8:1::/48" as-path="64497"
              large-communities="64497:1:1 64497:1:2 64497:1:1"/>

    <expect from="target" to="receiver" prefix="192.0.2.0/24"
            large-communities="64497:4294967295:0 65536:1:2" requirement="rfc8092-3-transitive"/>
    <expect from="target" to="receiver" prefix="198.51.100.0/24" requirement="rfc8092-6-any-value"/>
    <expect from="target" to="receiver" prefix="2001:db8:1::/48" requirement="rfc8092-6-any-value"/>
    <either requirement="rfc8092-3-no-repeats">
      <expect from="target" to="receiver" prefix="2001:db8:1::/48"
              large-communities="64497:1:1 64497:1:2"/>
      <expect from="target" to="receiver" prefix="2001:db8:1::/48" large-communities="absent"
              excuses="true"/>
    </either>
  </steps>
</scenario>
