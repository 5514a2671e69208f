<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/blocks/one-unknown">
  <title>Of two blocks, the unsupported one is ignored and then removed</title>
  <cases>
    <case name="first" fault="block-before"/>
    <case name="second" fault="block-after"/>
  </cases>
  <include file="../../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496">
      <fault kind="${fault}" value="2"/>
    </announce>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-unsupported-algorithm"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" algorithms="1" signatures="valid"
            requirement="rfc8205-4.2-remove-unknown-block"/>
  </steps>
</scenario>
