<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/checks/in-confederation" since="3">
  <title>A member checks what comes from outside, from another Member-AS and from its own</title>
  <let name="fault" value=""/>
  <let name="value" value=""/>
  <let name="at" value=""/>

  <topology>
    <router name="outside" as="64497"/>
    <router name="member" as="65002" confederation="64500"/>
    <router name="inner" as="65001" confederation="64500"/>
    <router name="target" as="65001" confederation="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <link between="outside target"/>
    <link between="member target"/>
    <link between="inner target"/>
    <link between="target receiver"/>
  </topology>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" check="5" from="outside" path="(64497) 64496"/>
        <case n="2" check="5" from="outside" path="64497 (64498) 64496"/>
        <case n="3" check="7" from="outside" path="64497*0 64496"/>
        <case n="4" check="8" from="outside" path="64497 64500 64496"/>
        <case n="5" check="2" from="member" path="(65003 64500*0) 64496"/>
        <case n="6" check="2" from="member" path="(65003 65002 64500*0) 64496"/>
        <case n="7" check="3" from="member" path="(65002 64500*0) 64496" fault="missing-signature"/>
        <case n="8" check="4" from="member" path="(65002 64500*0) 64496" fault="as-path-beside"/>
        <case n="9" check="6" from="member" path="65002 (65003 64500*0) 64496"/>
        <case n="10" check="6" from="member" path="(65002 64500*0) 64496" fault="flags"
              value="0x7F"/>
        <case n="11" check="8" from="member" path="(65002 65001 64500*0) 64496"/>
        <case n="12" check="8" from="member" path="(65002 64500*0) 64498 64500 64496"/>
        <case n="13" check="8" from="inner" path="(65002 65001 64500*0) 64496"/>

        <announce if="${sending}" from="${from}" prefix="198.18.${n}.0/24" secure-path="${path}">
          <fault if="${fault}" kind="${fault}" value="${value}"/>
        </announce>
        <expect-none unless="${sending}" from="target" to="receiver" prefix="198.18.${n}.0/24"
                     requirement="rfc8205-5.2-check-${check}"/>
      </for-each>

      <!-- Only the signatures of members may be left unverified. -->
      <for-each>
        <case n="14" rule="target-as" from="outside" path="64497" fault="wrong-target"
              value="65001"/>
        <case n="15" rule="algorithm" from="outside" path="64497 64496" fault="flipped-signature"
              at="64496"/>
        <case n="16" rule="algorithm" from="member" path="(65002 64500*0) 64498 64496"
              fault="flipped-signature" at="64498"/>
        <case n="17" rule="algorithm" from="member" path="(65002 64500*0) 64498 64496"
              fault="flipped-signature" at="64496"/>
        <case n="18" rule="algorithm" from="member" path="(65002 64500*0) 64498"
              fault="wrong-target" at="64498" value="65002"/>

        <announce if="${sending}" from="${from}" prefix="198.18.${n}.0/24" secure-path="${path}">
          <fault kind="${fault}" at="${at}" value="${value}"/>
        </announce>
        <expect-verdict unless="${sending}" at="target" from="${from}" prefix="198.18.${n}.0/24"
                        bgpsec="not-valid" requirement="rfc8205-5.2-${rule}"/>
      </for-each>
    </for-each>

    <announce from="outside" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <expect-verdict at="target" from="outside" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-target-as"/>

    <!-- Flagged segments count toward the length as an AS_CONFED_SEQUENCE does. -->
    <announce from="member" prefix="192.0.2.0/24" secure-path="(65002*3 65003 64500*0) 64499"/>
    <announce from="member" prefix="198.51.100.0/24" as-path="(65002*3 65003) 64499"/>
    <announce from="outside" prefix="198.51.100.0/24" as-path="64497 64496"/>
    <either requirement="rfc8205-5-use-secure-path">
      <expect-best at="target" from="member" prefix="192.0.2.0/24"/>
      <expect-best at="target" from="outside" prefix="198.51.100.0/24" excuses="true"/>
    </either>

    <announce from="member" prefix="203.0.113.0/24" secure-path="(65002)">
      <attribute type="33" mode="remove"/>
    </announce>
    <expect-none from="target" to="receiver" prefix="203.0.113.0/24"
                 requirement="rfc8205-5.2-path-present"/>
    <expect-session at="target" with="outside" state="up"
                    requirement="rfc8205-5.2-treat-as-withdraw"/>
    <expect-session at="target" with="member" state="up"
                    requirement="rfc8205-5.2-treat-as-withdraw"/>
  </steps>
</scenario>
