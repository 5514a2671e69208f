<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/aspa/same-path" since="3">
  <title>One path gets the verdict of the session that it came over, in any order of arrival</title>
  <description>
    AS 64497 is a customer at one place and a provider at another. Its paths cross a peering, which
    only a provider may send.
  </description>
  <topology>
    <router name="as-customer" as="64497" bgpsec="false"/>
    <router name="as-provider" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject="aspa-invalid"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link customer="as-customer" provider="target"/>
    <link customer="target" provider="as-provider"/>
    <link customer="receiver" provider="target"/>
  </topology>
  <rpki>
    <aspa customer="64496" providers="0"/>
    <aspa customer="64499" providers="0"/>
  </rpki>

  <steps>
    <announce from="as-customer" prefix="198.18.1.0/24 198.18.5.0/24" as-path="64497 64496"/>
    <announce from="as-provider" prefix="198.18.2.0/24 198.18.6.0/24" as-path="64497 64499"/>
    <announce from="as-provider" prefix="198.18.5.0/24 198.18.4.0/24" as-path="64497 64496"/>
    <announce from="as-customer" prefix="198.18.6.0/24 198.18.3.0/24" as-path="64497 64499"/>

    <!-- The second round comes after a change that leaves every verdict as it was. -->
    <for-each>
      <case change="false"/>
      <case change="true"/>
      <update-rpki if="${change}">
        <aspa customer="64496" providers="64505"/>
        <aspa customer="64499" providers="64505"/>
      </update-rpki>
      <for-each>
        <case from="as-customer" n="1" verdict="invalid" rule="aspa-5.4-upstream"/>
        <case from="as-provider" n="2" verdict="valid" rule="aspa-5.5-downstream"/>
        <case from="as-customer" n="3" verdict="invalid" rule="aspa-5.4-upstream"/>
        <case from="as-provider" n="4" verdict="valid" rule="aspa-5.5-downstream"/>
        <case from="as-provider" n="5" verdict="valid" rule="aspa-5.5-downstream"/>
        <case from="as-provider" n="6" verdict="valid" rule="aspa-5.5-downstream"/>
        <expect-verdict at="target" from="${from}" prefix="198.18.${n}.0/24" aspa="${verdict}"
                        requirement="${rule}"/>
      </for-each>
    </for-each>

    <withdraw from="as-provider" prefix="198.18.5.0/24 198.18.6.0/24"/>
    <expect-withdrawn from="target" to="receiver" prefix="198.18.5.0/24"
                      requirement="aspa-5.6-invalid-ineligible"/>
    <expect-withdrawn from="target" to="receiver" prefix="198.18.6.0/24"
                      requirement="aspa-5.6-invalid-ineligible"/>
  </steps>
</scenario>
