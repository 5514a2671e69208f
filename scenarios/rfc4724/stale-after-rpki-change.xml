<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4724/stale-after-rpki-change" since="3">
  <title>A stale route that has been judged again is still removed at the End-of-RIB marker</title>
  <cases>
    <case name="origin" aspa="false" reject="origin-invalid"/>
    <case name="aspa" aspa="true" reject="aspa-invalid"/>
  </cases>
  <include file="../shared/restarting-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <session-down between="sender target" how="close"/>
    <withdraw from="sender" prefix="192.0.2.0/24"/>
    <update-rpki>
      <roa unless="${aspa}" prefix="192.0.2.0/24" as="64496"/>
      <aspa if="${aspa}" customer="64496" providers="64497"/>
    </update-rpki>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" requirement="rfc4724-4.2-retain"/>

    <session-up between="sender target"/>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc4724-4.2-remove-stale"/>
  </steps>
</scenario>
