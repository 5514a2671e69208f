<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/time/reload-by-effect" since="3">
  <title>After a full reload, routes are kept or dropped by the new ROAs alone</title>
  <description>
    It needs no verdict on the wire, and no ROA for a documentation AS. The routes come last, so as
    not to test revalidation too.
  </description>
  <cases>
    <case name="cache-reset" restarts="false"/>
    <case name="restart" restarts="true"/>
  </cases>
  <let name="rule" value="rfc8210-8.3-cache-reset rfc6810-6.3-cache-reset"/>
  <let name="reject" value="origin-invalid"/>
  <include file="../../shared/plain-line.xml"/>
  <rpki>
    <roa prefix="192.0.2.0/24" as="64600"/>
  </rpki>

  <steps>
    <set-cache if="${restarts}" state="down"/>
    <update-rpki if="${restarts}">
      <roa prefix="192.0.2.0/24" as="64600" withdraw="true"/>
      <roa prefix="198.51.100.0/24" as="64600"/>
    </update-rpki>
    <set-cache if="${restarts}" restart="true"/>
    <update-rpki unless="${restarts}" reset="true">
      <roa prefix="192.0.2.0/24" as="64600" withdraw="true"/>
      <roa prefix="198.51.100.0/24" as="64600"/>
    </update-rpki>

    <announce from="sender" prefix="192.0.2.0/24 198.51.100.0/24" as-path="64497 64601"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" requirement="${rule}"/>
    <expect-none from="target" to="receiver" prefix="198.51.100.0/24" requirement="${rule}"/>
  </steps>
</scenario>
