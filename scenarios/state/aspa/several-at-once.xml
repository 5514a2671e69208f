<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/aspa/several-at-once" since="3">
  <title>One change adds, replaces and withdraws ASPAs, and the next ones empty and refill the table</title>
  <let name="first" value=""/>
  <let name="second" value=""/>
  <let name="third" value=""/>
  <include file="../../shared/plain-line.xml"/>
  <rpki>
    <aspa customer="64496" providers="64497"/>
    <aspa customer="64498" providers="64505"/>
    <aspa customer="64499" providers="64505"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="198.18.1.0/24" as-path="64497 64496"/>
    <announce from="sender" prefix="198.18.2.0/24" as-path="64497 64498"/>
    <announce from="sender" prefix="198.18.3.0/24" as-path="64497 64499"/>
    <announce from="sender" prefix="198.18.4.0/24" as-path="64497 64510"/>
    <for-each>
      <case first="true" one="invalid" two="valid" three="unknown" four="valid"/>
      <case second="true" one="unknown" two="unknown" three="unknown" four="unknown"/>
      <case third="true" one="valid" two="invalid" three="invalid" four="unknown"/>
      <!-- This leaves as many ASPAs, and as many providers, as there were. -->
      <update-rpki if="${first}">
        <aspa customer="64496" providers="64505"/>
        <aspa customer="64498" providers="64497"/>
        <aspa customer="64499" withdraw="true"/>
        <aspa customer="64510" providers="64497"/>
      </update-rpki>
      <update-rpki if="${second}">
        <aspa customer="64496" withdraw="true"/>
        <aspa customer="64498" withdraw="true"/>
        <aspa customer="64510" withdraw="true"/>
      </update-rpki>
      <update-rpki if="${third}">
        <aspa customer="64496" providers="64497"/>
        <aspa customer="64498" providers="64505"/>
        <aspa customer="64499" providers="64505"/>
      </update-rpki>
      <for-each>
        <case n="1" verdict="${one}"/>
        <case n="2" verdict="${two}"/>
        <case n="3" verdict="${three}"/>
        <case n="4" verdict="${four}"/>
        <expect-verdict at="target" from="sender" prefix="198.18.${n}.0/24" aspa="${verdict}"
                        requirement="aspa-5.2-authorized"/>
      </for-each>
    </for-each>
  </steps>
</scenario>
