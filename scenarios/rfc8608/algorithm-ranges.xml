<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8608/algorithm-ranges" since="3">
  <title>Each range of algorithms is unsupported to both its ends, alone or beside algorithm 1</title>
  <include file="../shared/line.xml"/>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case id="3" range="unassigned"/>
        <case id="17" range="unassigned"/>
        <case id="128" range="unassigned"/>
        <case id="129" range="unassigned"/>
        <case id="246" range="unassigned"/>
        <case id="247" range="experimental"/>
        <case id="250" range="experimental"/>
        <case id="251" range="documentation"/>
        <case id="254" range="documentation"/>

        <announce if="${sending}" from="sender" prefix="198.18.${id}.0/25"
                  secure-path="64497 64496">
          <fault kind="algorithm" value="${id}"/>
        </announce>
        <announce if="${sending}" from="sender" prefix="198.18.${id}.128/25"
                  secure-path="64497 64496">
          <fault kind="block-before" value="${id}"/>
        </announce>
        <expect-verdict unless="${sending}" at="target" from="sender" prefix="198.18.${id}.0/25"
                        bgpsec="unsigned" requirement="rfc8608-2.1-${range}-unsupported"/>
        <expect-verdict unless="${sending}" at="target" from="sender" prefix="198.18.${id}.128/25"
                        bgpsec="valid" requirement="rfc8608-2.1-${range}-unsupported"/>
      </for-each>
    </for-each>
  </steps>
</scenario>
