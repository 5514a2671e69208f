<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/leak/signed">
  <title>A leak with perfect signatures is BGPsec-valid and ASPA-invalid</title>
  <topology>
    <router name="origin" as="64496"/>
    <router name="transit" as="64499"/>
    <router name="leaker" as="64497" leaks="true"/>
    <router name="verifier" as="64500" under-test="true"/>

    <link customer="origin" provider="transit"/>
    <link customer="leaker" provider="transit"/>
    <link customer="leaker" provider="verifier"/>
  </topology>

  <rpki>
    <aspa customer="64496" providers="64499"/>
    <aspa customer="64499" providers="0"/>
  </rpki>

  <steps>
    <announce from="origin" prefix="203.0.113.0/24"/>
    <expect from="leaker" to="verifier" prefix="203.0.113.0/24" secure-path="64497 64499 64496"
            signatures="valid" requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
    <expect-verdict at="verifier" from="leaker" prefix="203.0.113.0/24" aspa="invalid" since="2"
                    requirement="aspa-5.4-upstream" also-shows="rfc8205-5-use-secure-path"/>
    <expect-verdict at="verifier" from="leaker" prefix="203.0.113.0/24" bgpsec="valid" since="2"
                    requirement="rfc8205-5.2-algorithm"/>
  </steps>
</scenario>
