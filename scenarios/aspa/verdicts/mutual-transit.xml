<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/verdicts/mutual-transit">
  <title>ASes that give each other transit list each other, and the session sets the algorithm</title>
  <cases>
    <case name="upstream" above="invalid" rule="aspa-5.4-upstream"/>
    <case name="downstream" above="valid" rule="aspa-5.5-downstream"/>
  </cases>

  <topology>
    <router name="sibling" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true"/>
    <link between="sibling target">
      <end router="target" aspa="${name}"/>
    </link>
  </topology>

  <rpki>
    <aspa customer="64496" providers="64499"/>
    <aspa customer="64499" providers="64496 64497"/>
    <aspa customer="64497" providers="64499 64500 64505"/>
    <aspa customer="64505" providers="0"/>
  </rpki>

  <steps>
    <announce from="sibling" prefix="192.0.2.0/24" as-path="64497 64499 64496"/>
    <announce from="sibling" prefix="198.51.100.0/24" as-path="64497 64505"/>

    <expect-verdict at="target" from="sibling" prefix="192.0.2.0/24" aspa="valid"
                    requirement="aspa-5.2-authorized"/>
    <expect-verdict at="target" from="sibling" prefix="198.51.100.0/24" aspa="${above}"
                    requirement="${rule}"/>
  </steps>
</scenario>
