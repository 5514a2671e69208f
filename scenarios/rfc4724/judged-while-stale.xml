<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4724/judged-while-stale" since="3">
  <title>A route that is kept through a restart is judged again when the RPKI changes</title>
  <cases>
    <case name="origin" aspa="false" reject="origin-invalid" rule="rfc6811-4-revalidate"/>
    <case name="aspa" aspa="true" reject="aspa-invalid" rule="aspa-5.2-authorized"/>
  </cases>
  <include file="../shared/restarting-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <session-down between="sender target" how="close"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" requirement="rfc4724-4.2-retain"/>

    <update-rpki>
      <roa unless="${aspa}" prefix="192.0.2.0/24" as="64511"/>
      <aspa if="${aspa}" customer="64496" providers="64511"/>
    </update-rpki>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24" requirement="${rule}"/>
  </steps>
</scenario>
