<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/bad-attribute">
  <title>A BGPsec_PATH with the wrong flags, with three blocks, or missing withdraws the route</title>
  <cases>
    <case name="transitive" flags="0xD0" rule="rfc7606-3-flags"/>
    <case name="three-blocks" more="true" rule="rfc8205-5.2-check-1"/>
    <case name="missing" mode="remove" rule="rfc8205-5.2-path-present"/>
  </cases>
  <let name="flags" value=""/>
  <let name="more" value=""/>
  <let name="mode" value=""/>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497"/>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497">
      <fault if="${more}" kind="block-after" value="2"/>
      <fault if="${more}" kind="block-after" value="3"/>
      <attribute type="33" flags="${flags}" mode="${mode}"/>
    </announce>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24" requirement="${rule}"/>
    <expect-session at="target" with="sender" state="up" since="2"
                    requirement="rfc8205-5.2-treat-as-withdraw"/>
  </steps>
</scenario>
