<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/checks" since="3">
  <title>Migration loosens no check, on the legacy session or beside it</title>
  <let name="fault" value=""/>
  <let name="value" value=""/>
  <include file="../shared/migrating-pe.xml"/>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" from="CE" path="64499 64496" rule="rfc8205-5.2-check-2"/>
        <case n="2" from="CE" path="64510*0 64496" rule="rfc8205-5.2-check-2"/>
        <case n="3" from="CE" path="64496 (64499)" rule="rfc8205-5.2-check-5"/>
        <case n="4" from="CE" path="64496*0" rule="rfc8205-5.2-check-7"/>
        <case n="5" from="CE" path="64496 64499 64510" rule="rfc8206-5-both-ases"/>
        <case n="6" from="CE" path="64496 64510 64500*0 64499" rule="rfc8206-5-both-ases"/>
        <case n="7" from="CE" path="64496 64499 64500" rule="rfc8206-5-both-ases"/>
        <case n="8" from="ISP" path="64505*0 64499" rule="rfc8205-5.2-check-7"/>
        <case n="9" from="ISP" path="64505 64500 64510*0 64499" rule="rfc8205-5.2-check-8"/>

        <announce if="${sending}" from="${from}" prefix="198.18.${n}.0/24" secure-path="${path}"/>
        <expect-none unless="${sending}" from="PE" to="core" prefix="198.18.${n}.0/24"
                     requirement="${rule}"/>
      </for-each>

      <for-each>
        <case n="10" from="ISP" path="64505" fault="wrong-target" value="64510" rule="target-as"/>
        <case n="11" from="CE" path="64496 64499" fault="flipped-signature" rule="algorithm"/>

        <announce if="${sending}" from="${from}" prefix="198.18.${n}.0/24" secure-path="${path}">
          <fault kind="${fault}" value="${value}"/>
        </announce>
        <expect-verdict unless="${sending}" at="PE" from="${from}" prefix="198.18.${n}.0/24"
                        bgpsec="not-valid" requirement="rfc8205-5.2-${rule}"/>
      </for-each>
    </for-each>
    <expect-session at="PE" with="CE" state="up" requirement="rfc8205-5.2-treat-as-withdraw"/>
  </steps>
</scenario>
