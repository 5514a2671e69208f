<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/verdicts/prepends">
  <title>Prepends count as one AS</title>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <aspa customer="64496" providers="64499"/>
    <aspa customer="64499" providers="64497"/>
    <aspa customer="64497" providers="64500"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497*2 64499*3 64496*4"/>
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497*2 64496*4"/>
    <announce from="sender" prefix="203.0.113.0/24" as-path="64497 64499*300 64496"/>

    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="valid"
                    requirement="aspa-5.1-compress"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" aspa="invalid"
                    requirement="aspa-5.1-compress"/>
    <expect-verdict at="target" from="sender" prefix="203.0.113.0/24" aspa="valid"
                    requirement="aspa-5.1-compress"/>
  </steps>
</scenario>
