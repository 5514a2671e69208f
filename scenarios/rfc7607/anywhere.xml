<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7607/anywhere" since="3">
  <title>AS 0 is found at the origin, in a set, in a later segment and in the AS4 attributes</title>
  <let name="sender-four-octet" value="false"/>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <for-each>
      <case prefix="198.18.1.0/24" from="receiver" to="sender" path="64502 0"/>
      <case prefix="2001:db8:1::/48" from="receiver" to="sender" path="64502 64499 0 64496"/>
      <case prefix="198.18.2.0/24" from="receiver" to="sender" path="64502 {0 64496}"/>
      <case prefix="198.18.3.0/24" from="receiver" to="sender" path="64502*255 64499 0 64496"/>
      <case prefix="198.18.4.0/24" from="sender" to="receiver" path="64497 0"/>
      <announce from="${from}" prefix="${prefix}" as-path="${path}"/>
      <expect-none from="target" to="${to}" prefix="${prefix}" requirement="rfc7607-2-as-path"/>
    </for-each>

    <!-- Half of AS 65536 is zero, and that is no fault. -->
    <announce from="receiver" prefix="198.18.5.0/24" as-path="64502 65536"/>
    <expect from="target" to="sender" prefix="198.18.5.0/24" requirement="rfc4271-9.2-advertise"/>

    <announce from="sender" prefix="198.18.6.0/24" as-path="64497 64496">
      <attribute type="7">5BA0 C0000201</attribute>
      <attribute type="18">00000000 C0000201</attribute>
    </announce>
    <expect from="target" to="receiver" prefix="198.18.6.0/24"
            requirement="rfc7607-2-as4-aggregator">
      <has-attribute type="7">00005BA0 C0000201</has-attribute>
    </expect>
  </steps>
</scenario>
