<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/verdicts/partial-deployment">
  <title>One ASPA is enough to find a leak, even behind ASes that have none</title>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <aspa customer="64499" providers="64505"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64498 64499 64510 64511"/>
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497 64505 64499 64510 64511"/>

    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="invalid"
                    requirement="aspa-5.4-upstream"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" aspa="unknown"
                    requirement="aspa-5.4-upstream"/>
  </steps>
</scenario>
