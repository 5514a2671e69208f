<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/neighbours/reflector" since="3">
  <title>One client does not make the other iBGP neighbours clients</title>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <for-each>
      <case neighbour="before" reflector="false"/>
      <case neighbour="client" reflector="true"/>
      <case neighbour="after" reflector="false"/>
      <router name="${neighbour}" as="64500" bgpsec="false"/>
      <link between="${neighbour} target">
        <end router="target" reflector="${reflector}"/>
      </link>
    </for-each>
  </topology>

  <steps>
    <announce from="client" prefix="192.0.2.0/24" as-path="64497"/>
    <for-each>
      <case from="before" other="after" n="1"/>
      <case from="after" other="before" n="2"/>

      <announce from="${from}" prefix="198.18.${n}.0/24" as-path="64496"/>
      <expect from="target" to="${from}" prefix="192.0.2.0/24" requirement="rfc4456-6-reflect"/>
      <expect from="target" to="client" prefix="198.18.${n}.0/24" requirement="rfc4456-6-reflect"/>
      <expect-none from="target" to="${other}" prefix="198.18.${n}.0/24"
                   requirement="rfc4456-6-not-between-non-clients"/>
    </for-each>
  </steps>
</scenario>
