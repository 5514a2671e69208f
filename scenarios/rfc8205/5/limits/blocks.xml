<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/limits/blocks" since="3">
  <title>A second block neither mends nor spoils the supported one</title>
  <let name="algorithm" value="1"/>
  <let name="bad" value=""/>
  <include file="../../../shared/line.xml"/>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" second="block-before" bad="flipped-signature" verdict="not-valid"
              sent="not-valid"/>
        <case n="2" second="block-after" bad="flipped-signature" verdict="not-valid"
              sent="not-valid"/>
        <case n="3" second="block-before" bad="unknown-ski" verdict="not-valid" sent="not-valid"/>
        <case n="4" second="block-after" bad="unknown-ski" verdict="not-valid" sent="not-valid"/>
        <case n="5" second="block-after" algorithm="3" verdict="unsigned" sent="absent"/>

        <announce if="${sending}" from="sender" prefix="198.18.${n}.0/24"
                  secure-path="64497*2 64498*0 64496">
          <fault kind="algorithm" value="${algorithm}"/>
          <fault if="${bad}" kind="${bad}" at="64496"/>
          <fault kind="${second}" value="2"/>
        </announce>
        <expect-verdict unless="${sending}" at="target" from="sender" prefix="198.18.${n}.0/24"
                        bgpsec="${verdict}" requirement="rfc8205-5.2-unsupported-algorithm"/>
        <either unless="${sending}" requirement="rfc8205-4.2-remove-unknown-block">
          <expect from="target" to="receiver" prefix="198.18.${n}.0/24"
                  as-path="64500 64497*2 64496" signatures="${sent}"/>
          <expect from="target" to="receiver" prefix="198.18.${n}.0/24"
                  as-path="64500 64497*2 64496" signatures="absent" excuses="true"/>
          <expect-none from="target" to="receiver" prefix="198.18.${n}.0/24" excuses="true"/>
        </either>
      </for-each>

      <!-- The signatures of another algorithm may have any size. -->
      <for-each>
        <case n="9" form="no-s"/>
        <case n="10" form="huge-r"/>
        <announce if="${sending}" from="sender" prefix="198.18.${n}.0/24" secure-path="64497 64496">
          <fault kind="algorithm" value="2"/>
          <fault kind="degenerate" value="${form}"/>
        </announce>
        <expect-verdict unless="${sending}" at="target" from="sender" prefix="198.18.${n}.0/24"
                        bgpsec="unsigned" requirement="rfc8205-5.2-unsupported-algorithm"/>
      </for-each>

      <!-- Two blocks of algorithm 1 can be taken for malformed. If not, one good block is enough.
           -->
      <for-each>
        <case n="6" second="block-before" verdict="valid"/>
        <case n="7" second="block-after" verdict="valid"/>
        <case n="8" second="block-after" bad="flipped-signature" verdict="not-valid"/>

        <announce if="${sending}" from="sender" prefix="198.18.${n}.0/24" secure-path="64497 64496">
          <fault if="${bad}" kind="${bad}"/>
          <fault kind="${second}" value="1"/>
        </announce>
        <either unless="${sending}" requirement="rfc8205-5.2-algorithm">
          <expect-verdict at="target" from="sender" prefix="198.18.${n}.0/24" bgpsec="${verdict}"/>
          <expect-none from="target" to="receiver" prefix="198.18.${n}.0/24"/>
        </either>
      </for-each>
    </for-each>
  </steps>
</scenario>
