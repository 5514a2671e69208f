<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/two-faults" since="3">
  <title>A route with two faults stays out until both are mended</title>
  <let name="reject" value="aspa-invalid origin-invalid"/>
  <let name="roles" value="true"/>
  <include file="../shared/three-offers.xml"/>
  <rpki>
    <aspa customer="64496" providers="64505"/>
    <aspa customer="64499" providers="64505"/>
    <roa prefix="198.18.0.0/16" max-length="24" as="64510"/>
  </rpki>

  <steps>
    <!-- The path and the origin of each are Invalid. The last two have one more fault. -->
    <announce from="near" prefix="198.18.1.0/24" as-path="64497 64496"/>
    <announce from="near" prefix="198.18.2.0/24" as-path="64497 64499"/>
    <announce from="near" prefix="198.18.3.0/24" as-path="64497 64496" otc="64496"/>
    <announce from="near" prefix="198.18.4.0/24" as-path="64497 64500 64496"/>

    <update-rpki>
      <aspa customer="64496" providers="64497 64500"/>
      <roa prefix="198.18.0.0/16" max-length="24" as="64499"/>
    </update-rpki>
    <expect-none from="target" to="receiver" prefix="198.18.1.0/24" requirement="rfc6811-3-match"/>
    <expect-none from="target" to="receiver" prefix="198.18.2.0/24"
                 requirement="aspa-5.6-invalid-ineligible"/>

    <update-rpki>
      <roa prefix="198.18.0.0/16" max-length="24" as="64496"/>
    </update-rpki>
    <expect from="target" to="receiver" prefix="198.18.1.0/24" requirement="rfc6811-4-revalidate"/>
    <expect-none from="target" to="receiver" prefix="198.18.2.0/24"
                 requirement="aspa-5.6-invalid-ineligible"/>

    <update-rpki>
      <aspa customer="64499" withdraw="true"/>
    </update-rpki>
    <expect from="target" to="receiver" prefix="198.18.2.0/24" requirement="aspa-5.6-keep-invalid"/>
    <expect-none from="target" to="receiver" prefix="198.18.3.0/24"
                 requirement="rfc9234-5-ingress-1"/>
    <expect-none from="target" to="receiver" prefix="198.18.4.0/24"
                 requirement="rfc4271-9.1.2-loop"/>
  </steps>
</scenario>
