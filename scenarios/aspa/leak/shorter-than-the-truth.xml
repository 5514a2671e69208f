<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/leak/shorter-than-the-truth">
  <title>An Invalid route loses to a longer sound one, and an Unknown one does not</title>
  <topology>
    <router name="short" as="64497" bgpsec="false"/>
    <router name="long" as="64498" bgpsec="false"/>
    <router name="verifier" as="64500" under-test="true" reject="aspa-invalid"/>
    <link customer="short" provider="verifier"/>
    <link customer="long" provider="verifier"/>
  </topology>

  <rpki>
    <aspa customer="64496" providers="64499"/>
    <aspa customer="64499" providers="64498"/>
  </rpki>

  <steps>
    <announce from="long" prefix="192.0.2.0/24 198.51.100.0/24" as-path="64498 64499 64496"/>
    <announce from="short" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <announce from="short" prefix="198.51.100.0/24" as-path="64497 64511"/>

    <expect-best at="verifier" from="long" prefix="192.0.2.0/24"
                 requirement="aspa-5.6-invalid-ineligible"/>
    <expect-best at="verifier" from="short" prefix="198.51.100.0/24"
                 requirement="aspa-5.6-unknown-like-valid"/>
  </steps>
</scenario>
