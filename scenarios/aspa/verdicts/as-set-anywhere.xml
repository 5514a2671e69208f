<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/verdicts/as-set-anywhere" since="3">
  <title>An AS_SET makes a path Invalid wherever it stands, from every kind of neighbour</title>
  <description>Read as a sequence, or with the set left out, each of these paths would be Valid or Unknown.</description>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="customer" as="64497" bgpsec="false"/>
    <router name="provider" as="64498" bgpsec="false"/>
    <router name="server" as="64501" bgpsec="false"/>
    <link customer="customer" provider="target"/>
    <link customer="target" provider="provider"/>
    <link route-server="server" client="target"/>
  </topology>
  <rpki>
    <aspa customer="64496" providers="64497 64498 64499"/>
    <aspa customer="64499" providers="64497 64498"/>
  </rpki>

  <steps>
    <for-each>
      <case n="1" from="customer" path="64497 {64499} 64496"/>
      <case n="2" from="customer" path="64497 {64510 64511}"/>
      <case n="3" from="customer" path="64497*255 64499 {64496}"/>
      <case n="4" from="provider" path="64498 {64496}"/>
      <case n="5" from="provider" path="64498 {64499} 64496"/>
      <case n="6" from="provider" path="64498 {64498}"/>
      <case n="7" from="server" path="64499 {64496}"/>
      <case n="8" from="server" path="{64499} 64496"/>
      <case n="9" from="server" path="{64496}"/>
      <announce from="${from}" prefix="198.18.${n}.0/24" as-path="${path}"/>
      <expect-verdict at="target" from="${from}" prefix="198.18.${n}.0/24" aspa="invalid"
                      requirement="aspa-5-as-set"/>
    </for-each>
    <announce from="server" prefix="192.0.2.0/24" as-path="64499 64496"/>
    <expect-verdict at="target" from="server" prefix="192.0.2.0/24" aspa="valid"
                    requirement="aspa-5.4-client-exempt"/>
  </steps>
</scenario>
