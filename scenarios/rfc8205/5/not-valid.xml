<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/not-valid">
  <title>One bad signature, key or segment anywhere makes the path Not Valid</title>
  <cases>
    <case name="flipped-newest" fault="flipped-signature" at="64497"/>
    <case name="flipped-middle" fault="flipped-signature" at="64498"/>
    <case name="flipped-origin" fault="flipped-signature" at="64496"/>
    <case name="signed-to-another-as" fault="wrong-target" value="64502"
          rule="rfc8205-5.2-target-as"/>
    <case name="origin-signed-to-another-as" fault="wrong-target" at="64496" value="64502"/>
    <case name="unknown-ski" fault="unknown-ski" at="64498" rule="rfc8205-5.2-key-lookup"/>
    <case name="key-of-another-as" fault="key-of" at="64496" value="64511"
          rule="rfc8205-5.2-key-lookup"/>
    <case name="removed-segment" fault="removed-segment" at="64498"/>
    <case name="swapped-segments" fault="swapped-segments" at="64498"/>
    <case name="changed-pcount" fault="changed-pcount" at="64496" value="2"/>
    <case name="changed-prefix" fault="changed-prefix" value="192.0.2.0/23"/>
    <case name="draft-08-signature" fault="draft-08-signature"/>
    <case name="origin-style-signature" fault="origin-style-signature"/>
  </cases>
  <let name="at" value=""/>
  <let name="value" value=""/>
  <let name="rule" value="rfc8205-5.2-algorithm"/>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="198.51.100.0/24" secure-path="64497 64498 64496"/>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64498 64496">
      <fault kind="${fault}" at="${at}" value="${value}"/>
    </announce>

    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="not-valid"
                    requirement="${rule}"
                    also-shows="rfc8205-5-validate rfc8205-8.1-validate-completely"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm"/>
    <expect-session at="target" with="sender" state="up" since="2"
                    requirement="rfc8205-5.1-not-an-error"/>
  </steps>
</scenario>
