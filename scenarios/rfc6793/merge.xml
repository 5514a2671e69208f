<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6793/merge" since="3">
  <title>The path from a two-octet neighbour is rebuilt from AS_PATH and AS4_PATH</title>
  <description>AS_TRANS is 23456. In the attributes, 00010000 is AS 65536 and FBF1 is 64497.</description>
  <let name="sender-four-octet" value="false"/>
  <let name="aggregator" value=""/>
  <let name="as4-aggregator" value=""/>
  <let name="send" value=""/>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <for-each>
      <case send="true"/>
      <case/>
      <for-each>
        <!-- As long as AS_PATH; shorter by one AS; by several; and split into two segments. -->
        <case n="1" path="64497 23456" as4="02 02 0000FBF1 00010000" rebuilt="64497 65536"
              rule="4.2.3-merge"/>
        <case n="2" path="64497 23456 64496" as4="02 02 00010000 0000FBF0"
              rebuilt="64497 65536 64496" rule="4.2.3-merge"/>
        <case n="3" path="64497*2 64498 64499 23456" as4="02 01 FA56EA00"
              rebuilt="64497*2 64498 64499 4200000000" rule="4.2.3-merge"/>
        <case n="4" path="64497 23456*3" as4="02 02 00010001 00010001  02 01 00010000"
              rebuilt="64497 65537*2 65536" rule="4.2.3-merge"/>
        <case n="5" path="64497 23456" as4="02 03 0000FBF1 00010001 00010000" rebuilt="64497 23456"
              rule="4.2.3-longer-as4-path"/>
        <!-- A two-octet router aggregated this one, so the AS4 attributes are out of date. -->
        <case n="6" path="64497 64496" as4="02 01 00010000" aggregator="FBF0 C0000201"
              as4-aggregator="00010000 C0000202" rebuilt="64497 64496" rule="4.2.3-aggregator"/>
        <case n="7" path="64497 23456" as4="02 01 00010000" aggregator="5BA0 C0000202"
              as4-aggregator="00010000 C0000202" rebuilt="64497 65536" rule="4.2.3-aggregator"/>
        <!-- With no AS4_AGGREGATOR beside it, an AGGREGATOR says nothing about AS4_PATH. -->
        <case n="8" path="64497 23456 64496" as4="02 02 00010000 0000FBF0"
              aggregator="FBF0 C0000201" rebuilt="64497 65536 64496" rule="4.2.3-merge"/>
        <announce if="${send}" from="sender" prefix="198.18.${n}.0/24" as-path="${path}">
          <attribute type="17">${as4}</attribute>
          <attribute if="${aggregator}" type="7">${aggregator}</attribute>
          <attribute if="${as4-aggregator}" type="18">${as4-aggregator}</attribute>
        </announce>
        <expect unless="${send}" from="target" to="receiver" prefix="198.18.${n}.0/24"
                as-path="64500 ${rebuilt}" requirement="rfc6793-${rule}"/>
        <expect unless="${send}" from="target" to="receiver" prefix="198.18.${n}.0/24"
                requirement="rfc6793-4.1-no-as4-attributes">
          <lacks-attribute type="17"/>
          <lacks-attribute type="18"/>
        </expect>
      </for-each>
    </for-each>
    <expect from="target" to="receiver" prefix="198.18.6.0/24"
            requirement="rfc6793-4.2.3-aggregator">
      <has-attribute type="7">0000FBF0 C0000201</has-attribute>
    </expect>
    <expect from="target" to="receiver" prefix="198.18.7.0/24"
            requirement="rfc6793-4.2.3-aggregator">
      <has-attribute type="7">00010000 C0000202</has-attribute>
    </expect>

    <!-- An AS4_PATH does not outlive its route. -->
    <announce from="sender" prefix="198.18.2.0/24" as-path="64497 64499 64496"/>
    <expect from="target" to="receiver" prefix="198.18.2.0/24" as-path="64500 64497 64499 64496"
            requirement="rfc4271-9-replace"/>
  </steps>
</scenario>
