<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/changes/rejected-comes-back">
  <title>A rejected route is kept, and comes back when its ASPA is mended</title>
  <let name="reject" value="aspa-invalid"/>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <aspa customer="64496" providers="64499"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <expect-none from="target" to="receiver" prefix="192.0.2.0/24"
                 requirement="aspa-5.6-invalid-ineligible"/>

    <update-rpki>
      <aspa customer="64496" providers="64497 64499"/>
    </update-rpki>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" requirement="aspa-5.6-keep-invalid"/>
  </steps>
</scenario>
