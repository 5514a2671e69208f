<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/leak/forged-origin">
  <title>A forged origin passes origin validation, but not ASPA</title>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <roa prefix="203.0.113.0/24" as="64496"/>
    <aspa customer="64496" providers="64499"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="203.0.113.0/24" as-path="64497 64496"/>
    <expect-verdict at="target" from="sender" prefix="203.0.113.0/24" aspa="invalid" since="2"
                    requirement="aspa-5.4-upstream"/>
    <expect-verdict at="target" from="sender" prefix="203.0.113.0/24" origin="valid" since="2"
                    requirement="rfc6811-2-state"/>
  </steps>
</scenario>
