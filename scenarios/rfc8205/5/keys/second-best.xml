<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/keys/second-best" since="3">
  <title>A route that is not the best is validated again too, and one that is gone stays gone</title>
  <topology>
    <router name="near" as="64497"/>
    <router name="far" as="64498"/>
    <router name="target" as="64500" under-test="true" reject="bgpsec-not-valid"/>
    <router name="receiver" as="64502"/>
    <link between="near target"/>
    <link between="far target"/>
    <link between="target receiver"/>
  </topology>

  <rpki>
    <key as="64511" withdraw="true"/>
  </rpki>

  <steps>
    <announce from="near" prefix="198.18.1.0/24" secure-path="64497"/>
    <announce from="near" prefix="198.18.2.0/24" secure-path="64497 64499"/>
    <announce from="near" prefix="198.18.3.0/24 198.18.4.0/24 198.18.5.0/24"
              secure-path="64497 64511"/>
    <announce from="near" prefix="198.18.6.0/24" secure-path="64497 64511 64499"/>
    <announce from="far" prefix="198.18.1.0/24" secure-path="64498 64499 64496"/>
    <announce from="far" prefix="198.18.2.0/24 198.18.3.0/24" secure-path="64498*2 64496"/>
    <withdraw from="near" prefix="198.18.4.0/24"/>
    <announce from="near" prefix="198.18.5.0/24" secure-path="64497*0 64511"/>

    <!-- One key goes and another comes, so their number stays the same. -->
    <update-rpki>
      <key as="64499" withdraw="true"/>
      <key as="64511"/>
    </update-rpki>
    <withdraw from="near" prefix="198.18.1.0/24"/>
    <announce from="near" prefix="198.18.7.0/24" secure-path="64497 64499"/>

    <expect-withdrawn from="target" to="receiver" prefix="198.18.1.0/24" may-defer="true"
                      requirement="rfc8205-5-revalidate"/>
    <expect from="target" to="receiver" prefix="198.18.2.0/24" as-path="64500 64498*2 64496"
            requirement="rfc8205-5-revalidate"/>
    <expect from="target" to="receiver" prefix="198.18.3.0/24" as-path="64500 64497 64511"
            requirement="rfc8205-5-revalidate"/>
    <expect-none from="target" to="receiver" prefix="198.18.4.0/24" may-defer="true"
                 requirement="rfc4271-9-withdraw"/>
    <expect-none from="target" to="receiver" prefix="198.18.5.0/24" may-defer="true"
                 requirement="rfc8205-5.2-treat-as-withdraw"/>
    <expect-none from="target" to="receiver" prefix="198.18.6.0/24" may-defer="true"
                 requirement="rfc8205-5-revalidate"/>
    <expect-none from="target" to="receiver" prefix="198.18.7.0/24" may-defer="true"
                 requirement="rfc8205-5.2-key-lookup"/>
  </steps>
</scenario>
