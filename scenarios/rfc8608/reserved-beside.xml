<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8608/reserved-beside" since="3">
  <title>A reserved algorithm is malformed in either block, whatever the other one is</title>
  <include file="../shared/line.xml"/>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" fault="block-before" id="0" other="1"/>
        <case n="2" fault="block-after" id="0" other="1"/>
        <case n="3" fault="block-before" id="255" other="1"/>
        <case n="4" fault="block-after" id="0" other="2"/>
        <case n="5" fault="block-before" id="255" other="2"/>

        <announce if="${sending}" from="sender" prefix="198.18.${n}.0/24" secure-path="64497 64496">
          <fault kind="algorithm" value="${other}"/>
          <fault kind="${fault}" value="${id}"/>
        </announce>
        <either unless="${sending}" requirement="rfc8608-2.1-reserved-malformed">
          <expect-none from="target" to="receiver" prefix="198.18.${n}.0/24"/>
          <expect-notification from="target" to="sender" code="3"/>
        </either>
      </for-each>
    </for-each>
  </steps>
</scenario>
