<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/verdicts-changing" since="3">
  <title>A route that is rejected on several counts comes back only when the last is lifted</title>
  <cases>
    <case name="plain" signed="false" reject="aspa-invalid origin-invalid"/>
    <case name="signed" signed="true" reject="aspa-invalid origin-invalid bgpsec-not-valid"/>
  </cases>

  <topology>
    <router name="sender" as="64497" bgpsec="${signed}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}" reject="${reject}"/>
    <router name="receiver" as="64502" bgpsec="${signed}"/>
    <link customer="sender" provider="target"/>
    <link customer="receiver" provider="target"/>
  </topology>

  <rpki>
    <roa prefix="198.18.0.0/16" as="0"/>
    <aspa customer="64496" providers="0"/>
    <aspa customer="64498" providers="0"/>
    <aspa customer="64499" providers="0"/>
    <key if="${signed}" as="64496" withdraw="true"/>
    <key if="${signed}" as="64498" withdraw="true"/>
    <key if="${signed}" as="64499" withdraw="true"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="198.18.1.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="198.18.2.0/24" secure-path="64497 64498"/>
    <announce from="sender" prefix="198.18.3.0/24" secure-path="64497 64499"/>

    <!-- The first route is left without a ROA, the second without an ASPA, the third without a key.
         -->
    <update-rpki>
      <roa prefix="198.18.2.0/24" as="64498"/>
      <roa prefix="198.18.3.0/24" as="64499"/>
      <aspa customer="64496" providers="64497"/>
      <aspa customer="64499" providers="64497"/>
      <key if="${signed}" as="64496"/>
      <key if="${signed}" as="64498"/>
    </update-rpki>
    <expect-none from="target" to="receiver" prefix="198.18.1.0/24" requirement="rfc6811-3-match"/>
    <expect-none from="target" to="receiver" prefix="198.18.2.0/24"
                 requirement="aspa-5.6-invalid-ineligible"/>
    <expect-none if="${signed}" from="target" to="receiver" prefix="198.18.3.0/24" may-defer="true"
                 requirement="rfc8205-5.2-algorithm"/>

    <update-rpki>
      <roa prefix="198.18.1.0/24" as="64496"/>
    </update-rpki>
    <expect from="target" to="receiver" prefix="198.18.1.0/24" requirement="rfc6811-4-revalidate"/>
    <expect-none from="target" to="receiver" prefix="198.18.2.0/24"
                 requirement="aspa-5.6-invalid-ineligible"/>

    <update-rpki>
      <aspa customer="64498" providers="64497"/>
    </update-rpki>
    <expect from="target" to="receiver" prefix="198.18.2.0/24" requirement="aspa-5.6-keep-invalid"/>
    <expect-none if="${signed}" from="target" to="receiver" prefix="198.18.3.0/24" may-defer="true"
                 requirement="rfc8205-5.2-algorithm"/>

    <update-rpki if="${signed}">
      <key as="64499"/>
    </update-rpki>
    <expect if="${signed}" from="target" to="receiver" prefix="198.18.3.0/24"
            requirement="rfc8205-5-revalidate"/>
    <expect if="${signed}" from="target" to="receiver" prefix="198.18.1.0/24" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
