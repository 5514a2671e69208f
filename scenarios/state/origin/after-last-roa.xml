<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/origin/after-last-roa" since="3">
  <title>A route is accepted that arrives after the only ROA for its prefix has gone</title>
  <let name="reject" value="origin-invalid"/>
  <include file="../../shared/plain-line.xml"/>
  <rpki>
    <roa prefix="192.0.2.0/24" as="64600"/>
  </rpki>

  <steps>
    <update-rpki>
      <roa prefix="192.0.2.0/24" as="64600" withdraw="true"/>
    </update-rpki>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64601"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" requirement="rfc6811-2-state"/>
  </steps>
</scenario>
