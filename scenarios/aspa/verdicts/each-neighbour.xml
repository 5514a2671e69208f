<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/verdicts/each-neighbour" since="3">
  <title>One router picks the algorithm for each neighbour anew</title>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject="aspa-invalid"/>
    <router name="server" as="64501" bgpsec="false"/>
    <router name="provider" as="64498" bgpsec="false"/>
    <router name="peer" as="64503" bgpsec="false"/>
    <router name="customer" as="64497" bgpsec="false"/>
    <router name="visible-server" as="64504" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link route-server="server" client="target"/>
    <link customer="target" provider="provider"/>
    <link peers="peer target"/>
    <link customer="customer" provider="target"/>
    <link route-server="visible-server" client="target" transparent="false"/>
    <link customer="receiver" provider="target"/>
  </topology>
  <rpki>
    <aspa customer="64496" providers="64499"/>
    <aspa customer="64499" providers="0"/>
    <!-- The hop to the target is no part of the path, so it need not be listed. -->
    <aspa customer="64497" providers="64505"/>
    <aspa customer="64500" providers="0"/>
  </rpki>

  <steps>
    <for-each>
      <case n="1" from="server" path="64510 64499 64496" verdict="invalid" rule="5.4-upstream"/>
      <case n="2" from="provider" path="64498 64499 64496" verdict="valid" rule="5.5-downstream"/>
      <case n="3" from="peer" path="64503 64499 64496" verdict="invalid" rule="5.4-upstream"/>
      <case n="4" from="customer" path="64497 64499 64496" verdict="invalid" rule="5.4-upstream"/>
      <case n="5" from="visible-server" path="64504 64499 64496" verdict="invalid"
            rule="5.4-route-server-stays"/>
      <case n="6" from="customer" path="64497" verdict="valid" rule="5.4-upstream"/>
      <case n="7" from="provider" path="64498" verdict="valid" rule="5.5-downstream"/>
      <case n="8" from="server" path="64499 64496" verdict="valid" rule="5.4-client-exempt"/>
      <announce from="${from}" prefix="198.18.${n}.0/24" as-path="${path}"/>
      <expect-verdict at="target" from="${from}" prefix="198.18.${n}.0/24" aspa="${verdict}"
                      requirement="aspa-${rule}"/>
    </for-each>

    <announce from="peer" prefix="198.18.9.0/24" as-path="64503 64511"/>
    <expect from="target" to="receiver" prefix="198.18.9.0/24"
            requirement="aspa-5.6-unknown-like-valid"/>
    <for-each>
      <case n="1"/> <case n="3"/> <case n="4"/> <case n="5"/>
      <expect-none from="target" to="receiver" prefix="198.18.${n}.0/24"
                   requirement="aspa-5.6-invalid-ineligible"/>
    </for-each>
  </steps>
</scenario>
