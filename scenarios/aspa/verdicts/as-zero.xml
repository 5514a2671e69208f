<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/verdicts/as-zero">
  <title>An AS 0 ASPA authorizes nobody, and is not the same as no ASPA</title>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <aspa customer="64496" providers="0"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497 64511"/>

    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="invalid"
                    requirement="aspa-5.2-authorized"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" aspa="unknown"
                    requirement="aspa-5.2-authorized"/>
  </steps>
</scenario>
