<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/partial-bit" since="3">
  <title>An attribute that came with the Partial bit goes on with it</title>
  <description>
    COMMUNITIES is left out, as the tags of a target's own filters make that attribute anew.
  </description>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 2001:db8:1::/48" as-path="64497" otc="64496"
              large-communities="64497:1:2">
      <attribute type="7" flags="0xE0">0000FBF1 C0000201</attribute>
      <attribute type="32" flags="0xE0"/>
      <attribute type="35" flags="0xE0"/>
    </announce>

    <for-each>
      <case prefix="192.0.2.0/24" type="7"/>
      <case prefix="192.0.2.0/24" type="32"/>
      <case prefix="192.0.2.0/24" type="35"/>
      <case prefix="2001:db8:1::/48" type="35"/>
      <either requirement="rfc4271-5-keep-partial">
        <expect from="target" to="receiver" prefix="${prefix}">
          <has-attribute type="${type}" flags="0xE0"/>
        </expect>
        <expect from="target" to="receiver" prefix="${prefix}" excuses="true">
          <lacks-attribute type="${type}"/>
        </expect>
      </either>
    </for-each>
  </steps>
</scenario>
