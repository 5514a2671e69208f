<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8481/policy-by-session" since="3">
  <title>Invalid routes are dropped only from the neighbour for which that is configured</title>
  <topology>
    <router name="distrusted" as="64497" bgpsec="false"/>
    <router name="trusted" as="64498" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="distrusted target">
      <end router="target" reject="origin-invalid"/>
    </link>
    <link between="trusted target"/>
    <link between="target receiver"/>
  </topology>
  <rpki>
    <roa prefix="192.0.2.0/24" as="64496"/>
    <roa prefix="198.51.100.0/24" as="64496"/>
  </rpki>

  <steps>
    <announce from="distrusted" prefix="192.0.2.0/24"/>
    <announce from="trusted" prefix="198.51.100.0/24"/>
    <expect-none from="target" to="receiver" prefix="192.0.2.0/24" requirement="rfc6811-3-match"/>
    <expect from="target" to="receiver" prefix="198.51.100.0/24" requirement="rfc8481-5-no-policy"/>
  </steps>
</scenario>
