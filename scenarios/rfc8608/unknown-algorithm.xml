<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8608/unknown-algorithm">
  <title>Any other algorithm is unsupported, so the route counts as unsigned</title>
  <cases>
    <case name="unassigned" value="2"/>
    <case name="experimental" value="247"/>
    <case name="documentation" value="251"/>
  </cases>
  <include file="../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497">
      <fault kind="algorithm" value="${value}"/>
    </announce>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="unsigned"
                    requirement="rfc8608-2.1-${name}-unsupported"/>
    <expect-session at="target" with="sender" state="up" since="2"
                    requirement="rfc8608-2.1-${name}-unsupported"/>
  </steps>
</scenario>
