<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6793/malformed" since="3">
  <title>A malformed AS4_PATH or AS4_AGGREGATOR is discarded, and the route goes on</title>
  <let name="sender-four-octet" value="false"/>
  <let name="send" value=""/>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <for-each>
      <case send="true"/>
      <case/>
      <for-each>
        <!-- Too short; an odd length; an empty segment; a cut-off one; an unknown type of segment. -->
        <case n="1" type="17" value="02 01 0001"/>
        <case n="2" type="17" value="02 01 00010000 02"/>
        <case n="3" type="17" value="02 01 00010000 02 00"/>
        <case n="4" type="17" value="02 02 00010000"/>
        <case n="5" type="17" value="05 01 00010000"/>
        <case n="6" type="18" value="FBF0 C0000201"/>
        <case n="7" type="18" value="00010000 C0000201 00"/>
        <announce if="${send}" from="sender" prefix="198.18.${n}.0/24" as-path="64497 64499 23456">
          <attribute type="${type}">${value}</attribute>
        </announce>
        <expect unless="${send}" from="target" to="receiver" prefix="198.18.${n}.0/24"
                as-path="64500 64497 64499 23456" requirement="rfc6793-6-malformed"/>
      </for-each>
    </for-each>
    <expect-session at="target" with="sender" state="up" requirement="rfc6793-6-malformed"/>
  </steps>
</scenario>
