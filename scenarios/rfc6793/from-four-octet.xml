<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6793/from-four-octet" since="3">
  <title>AS4 attributes from a four-octet neighbour count for nothing</title>
  <description>Otherwise any neighbour could show one path to validation and another to the world.</description>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64499">
      <attribute type="17">02 01 0000FBF0</attribute>
    </announce>
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497 23456">
      <attribute type="7">00005BA0 C0000201</attribute>
      <attribute type="17">02 01 00010000</attribute>
      <attribute type="18">00010000 C0000201</attribute>
    </announce>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64500 64497 64499"
            requirement="rfc6793-4.1-discard-as4-attributes">
      <lacks-attribute type="17"/>
    </expect>
    <expect from="target" to="receiver" prefix="198.51.100.0/24" as-path="64500 64497 23456"
            requirement="rfc6793-4.1-discard-as4-attributes">
      <has-attribute type="7">00005BA0 C0000201</has-attribute>
      <lacks-attribute type="17"/>
      <lacks-attribute type="18"/>
    </expect>
    <expect-session at="target" with="sender" state="up"
                    requirement="rfc6793-4.1-discard-as4-attributes"/>
  </steps>
</scenario>
