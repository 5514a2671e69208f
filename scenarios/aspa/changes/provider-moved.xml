<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/changes/provider-moved">
  <title>A provider that moves from one ASPA to the next is a change, though the tables look equal</title>
  <description>OpenBGPD (portable issue 148) compared such tables as equal.</description>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <aspa customer="64496" providers="1 64497"/>
    <aspa customer="64498" providers="64499"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="valid"
                    requirement="aspa-5.4-upstream"/>

    <update-rpki>
      <aspa customer="64496" providers="1"/>
      <aspa customer="64498" providers="64497 64499"/>
    </update-rpki>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="invalid"
                    requirement="aspa-5.2-authorized"/>
  </steps>
</scenario>
