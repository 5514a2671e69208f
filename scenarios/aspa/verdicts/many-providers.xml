<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/verdicts/many-providers">
  <title>Each provider in a list counts, across the whole range of ASes</title>
  <description>Sorting such providers overflowed in RTRlib (issue 322).</description>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <aspa customer="64496" providers="1 65000 4200000000"/>
    <aspa customer="1" providers="64497"/>
    <aspa customer="65000" providers="64497"/>
    <aspa customer="4200000000" providers="64497"/>
  </rpki>

  <steps>
    <for-each>
      <case prefix="192.0.2.0/26" via="1" verdict="valid"/>
      <case prefix="192.0.2.64/26" via="65000" verdict="valid"/>
      <case prefix="192.0.2.128/26" via="4200000000" verdict="valid"/>
      <case prefix="192.0.2.192/26" via="4200000001" verdict="invalid"/>

      <announce from="sender" prefix="${prefix}" as-path="64497 ${via} 64496"/>
      <expect-verdict at="target" from="sender" prefix="${prefix}" aspa="${verdict}"
                      requirement="aspa-5.2-authorized"/>
    </for-each>
  </steps>
</scenario>
