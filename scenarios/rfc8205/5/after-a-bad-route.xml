<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/after-a-bad-route" since="3">
  <title>A bad signature has no effect on the route that follows it</title>
  <description>
    A library that keeps its last error, or a buffer that is used again, shows in the next route.
  </description>
  <include file="../../shared/line.xml"/>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" fault="not-der" value=""/>
        <case n="2" fault="degenerate" value="wrong-tag"/>
        <case n="3" fault="degenerate" value="zero-both"/>
        <case n="4" fault="degenerate" value="long-tail"/>
        <case n="5" fault="flipped-signature" value=""/>
        <case n="6" fault="unknown-ski" value=""/>
        <case n="7" fault="algorithm" value="2"/>
        <announce if="${sending}" from="sender" prefix="198.18.${n}.0/24" secure-path="64497 64496">
          <fault kind="${fault}" value="${value}"/>
        </announce>
        <announce if="${sending}" from="sender" prefix="198.19.${n}.0/24"
                  secure-path="64497 64496"/>
        <expect-verdict unless="${sending}" at="target" from="sender" prefix="198.19.${n}.0/24"
                        bgpsec="valid" requirement="rfc8205-5.2-algorithm"/>
      </for-each>
    </for-each>
  </steps>
</scenario>
