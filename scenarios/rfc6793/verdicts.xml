<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6793/verdicts" since="3">
  <title>A verdict rests on the rebuilt path, and never on an AS4_PATH that is to be ignored</title>
  <cases>
    <case name="aspa" aspa="true" rule="aspa-5-as4-path"/>
    <case name="origin" aspa="" rule="rfc6811-3-four-octet"/>
  </cases>
  <let name="sender-four-octet" value="false"/>
  <let name="from" value="sender"/>
  <let name="aggregated" value=""/>
  <let name="send" value=""/>
  <include file="../shared/plain-line.xml"/>
  <rpki>
    <aspa if="${aspa}" customer="65536" providers="64497 64499 64502"/>
    <aspa if="${aspa}" customer="65537" providers="64505"/>
    <aspa if="${aspa}" customer="64496" providers="64505"/>
    <aspa if="${aspa}" customer="64499" providers="64497"/>
    <roa unless="${aspa}" prefix="198.18.0.0/16" max-length="24" as="65536"/>
  </rpki>

  <steps>
    <!-- Only AS 65536 (00010000) is a sound origin. -->
    <for-each>
      <case send="true"/>
      <case/>
      <for-each>
        <case n="1" path="64497 23456" as4="02 01 00010000" verdict="valid"/>
        <case n="2" path="64497 23456" as4="02 01 00010001" verdict="invalid"/>
        <case n="3" path="64497 64499 23456" as4="02 01 00010000" verdict="valid"/>
        <case n="4" path="64497 64496" as4="02 03 0000FBF1 0000FBF3 00010000" verdict="invalid"
              rule="rfc6793-4.2.3-longer-as4-path"/>
        <case n="5" path="64497 64496" as4="02 01 00010000" aggregated="true" verdict="invalid"
              rule="rfc6793-4.2.3-aggregator"/>
        <case n="6" from="receiver" path="64502 64496" as4="02 01 00010000" verdict="invalid"
              rule="rfc6793-4.1-discard-as4-attributes"/>
        <case n="7" from="receiver" path="64502 65536" as4="02 01 00010001" verdict="valid"
              rule="rfc6793-4.1-discard-as4-attributes"/>
        <announce if="${send}" from="${from}" prefix="198.18.${n}.0/24" as-path="${path}">
          <attribute type="17">${as4}</attribute>
          <attribute if="${aggregated}" type="7">FBF0 C0000201</attribute>
          <attribute if="${aggregated}" type="18">00010000 C0000202</attribute>
        </announce>
        <expect-verdict if="${aspa}" unless="${send}" at="target" from="${from}"
                        prefix="198.18.${n}.0/24" aspa="${verdict}" requirement="${rule}"/>
        <expect-verdict unless="${aspa}${send}" at="target" from="${from}"
                        prefix="198.18.${n}.0/24" origin="${verdict}" requirement="${rule}"/>
      </for-each>
    </for-each>

    <!-- Nothing but AS4_PATH changes. -->
    <announce from="sender" prefix="198.18.1.0/24" as-path="64497 23456">
      <attribute type="17">02 01 00010001</attribute>
    </announce>
    <expect-verdict if="${aspa}" at="target" from="sender" prefix="198.18.1.0/24" aspa="invalid"
                    requirement="${rule}"/>
    <expect-verdict unless="${aspa}" at="target" from="sender" prefix="198.18.1.0/24"
                    origin="invalid" requirement="${rule}"/>
  </steps>
</scenario>
