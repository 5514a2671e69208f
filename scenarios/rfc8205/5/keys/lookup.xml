<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/keys/lookup" since="3">
  <title>A key is found by every octet of its SKI, and every bit of its AS</title>
  <let name="at" value="64496"/>
  <include file="../../../shared/line.xml"/>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" fault="unknown-ski" value="1"/>
        <case n="2" fault="unknown-ski" value="9"/>
        <case n="3" fault="unknown-ski" value="17"/>
        <case n="4" fault="unknown-ski" value="20" at="64497"/>
        <!-- 64496 + 2^16, 64496 + 2^31, and the other ASes that the router knows here -->
        <case n="5" fault="key-of" value="130032"/>
        <case n="6" fault="key-of" value="2147548144"/>
        <case n="7" fault="key-of" value="64497"/>
        <case n="8" fault="key-of" value="64500"/>
        <case n="9" fault="key-of" value="64496" at="64497"/>

        <announce if="${sending}" from="sender" prefix="198.18.${n}.0/24" secure-path="64497 64496">
          <fault kind="${fault}" at="${at}" value="${value}"/>
        </announce>
        <expect-verdict unless="${sending}" at="target" from="sender" prefix="198.18.${n}.0/24"
                        bgpsec="not-valid" requirement="rfc8205-5.2-key-lookup"/>
      </for-each>

      <!-- A segment that adds nothing to the AS_PATH, or repeats an AS, is verified like any other.
           -->
      <for-each>
        <case n="10" path="64497 64498*0 64496" fault="flipped-signature" at="64498"/>
        <case n="11" path="64497 64498*0 64496" fault="unknown-ski" at="64498"/>
        <case n="12" path="64497 64496*0" fault="flipped-signature"/>
        <case n="13" path="64497 64500*0 64496" fault="flipped-signature" at="64500"/>
        <case n="14" path="64497 64497 64496" fault="flipped-signature" at=""/>
        <case n="15" path="64497 64496*255" fault="flipped-signature"/>
        <case n="16" path="64497" fault="flipped-signature" at=""/>

        <announce if="${sending}" from="sender" prefix="198.18.${n}.0/24" secure-path="${path}">
          <fault kind="${fault}" at="${at}"/>
        </announce>
        <expect-verdict unless="${sending}" at="target" from="sender" prefix="198.18.${n}.0/24"
                        bgpsec="not-valid" requirement="rfc8205-5.2-algorithm"/>
      </for-each>
    </for-each>

    <!-- The path becomes 64497 64497 64496, and the older of the two has the bad signature. -->
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64498 64496">
      <fault kind="wrong-peer-as" at="64498" value="64497"/>
      <fault kind="flipped-signature" at="64498"/>
    </announce>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="not-valid"
                    requirement="rfc8205-5.2-algorithm"/>
  </steps>
</scenario>
