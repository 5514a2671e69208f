<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/checks/every-path" since="3">
  <title>The checks reach to any depth, and hold for a path that is Not Valid or unsupported too</title>
  <description>
    A router that stops at the first bad signature, or strips an unsupported block at once, must
    still find the path malformed.
  </description>
  <let name="at" value=""/>
  <let name="value" value=""/>
  <let name="fault" value=""/>
  <let name="path" value="64497 64498 64496"/>
  <include file="../../../shared/long-path.xml"/>
  <include file="../../../shared/line.xml"/>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case host="0" beside="" beside-value=""/>
        <case host="64" beside="flipped-signature" beside-value=""/>
        <case host="128" beside="algorithm" beside-value="2"/>
        <for-each>
          <case n="1" check="1" path="${long-path}" fault="cut-block" value="1"/>
          <case n="2" check="2" path="64498 64497 64496"/>
          <case n="3" check="2" path="64498 64496 64497"/>
          <case n="4" check="2" path="64498*0 64497 64496"/>
          <case n="5" check="2" path="130033 64496"/>
          <case n="6" check="2" path="23456 64496"/>
          <case n="7" check="3" path="64497" fault="missing-signature"/>
          <case n="8" check="3" path="64497 64498*0 64496" fault="missing-signature" at="64498"/>
          <case n="9" check="3" path="64497*2 64496" fault="extra-signature"/>
          <case n="10" check="3" path="${long-path}" fault="missing-signature" at="64496"/>
          <case n="11" check="3" path="${long-path}" fault="extra-signature" at="64496"/>
          <case n="12" check="3" fault="short-block-before" value="3"/>
          <case n="13" check="3" fault="short-block-after" value="3"/>
          <case n="14" check="3" fault="long-block-after" value="3"/>
          <case n="15" check="4" fault="as-path-beside"/>
          <case n="16" check="5" path="64497 (64498) 64496"/>
          <case n="17" check="5" path="64497 (64498*0) 64496"/>
          <case n="18" check="5" fault="flags" value="0x81"/>
          <case n="19" check="5" fault="flags" at="64496" value="0xFF"/>
          <case n="20" check="5" path="${long-path}" fault="confed-flag" at="65620"/>
          <case n="21" check="5" path="${long-path}" fault="confed-flag" at="64496"/>
          <case n="22" check="7" path="64497*0"/>
          <case n="23" check="7" path="64497*0 64497 64496"/>
          <case n="24" check="7" path="64497*0 64496*2"/>
          <case n="25" check="7" path="${long-path}" fault="pcount-zero"/>
          <case n="26" check="8" path="64497 64500 64496"/>
          <case n="27" check="8" path="64497 64500*255 64496"/>
          <case n="28" check="8" path="64497 64498*0 64500 64496"/>
          <case n="29" check="8" path="64497 64500*0 64498 64500 64496"/>
          <case n="30" check="8" path="64497*255 64498*2 64500"/>
          <case n="31" check="8" path="${long-path} 64500 64499"/>

          <announce if="${sending}" from="sender" prefix="198.18.${n}.${host}/26"
                    secure-path="${path}">
            <fault if="${beside}" kind="${beside}" value="${beside-value}"/>
            <fault if="${fault}" kind="${fault}" at="${at}" value="${value}"/>
          </announce>
          <expect-none unless="${sending}" from="target" to="receiver"
                       prefix="198.18.${n}.${host}/26" requirement="rfc8205-5.2-check-${check}"/>
        </for-each>
      </for-each>
    </for-each>
    <expect-session at="target" with="sender" state="up"
                    requirement="rfc8205-5.2-treat-as-withdraw"/>
  </steps>
</scenario>
