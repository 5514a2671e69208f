<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/records/replaced-aspa" since="3">
  <title>Each ASPA of a customer replaces the last, whether it is longer, shorter or the same size</title>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <aspa customer="64496" providers="64497"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <for-each>
      <case providers="64511" aspa="invalid"/>
      <case providers="64497 64511" aspa="valid"/>
      <case providers="0" aspa="invalid"/>
      <case providers="64490-64495 64497" aspa="valid"/>
      <case providers="64490-64495" aspa="invalid"/>
      <update-rpki>
        <aspa customer="64496" providers="${providers}"/>
      </update-rpki>
      <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="${aspa}"
                      requirement="8210bis-5.12-replace"/>
    </for-each>

    <!-- A router that objects and reloads would end with the right data too. -->
    <expect-rtr at="target" error="none" dropped="false" requirement="8210bis-5.12-replace"/>
  </steps>
</scenario>
