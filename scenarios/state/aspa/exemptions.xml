<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/aspa/exemptions" since="3">
  <title>Judging a route again keeps its session's exemptions, and the attributes that it was given</title>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject="aspa-invalid"/>
    <router name="internal" as="64500" bgpsec="false"/>
    <router name="server" as="64501" bgpsec="false"/>
    <router name="peer" as="64503" bgpsec="false"/>
    <router name="provider" as="64498" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="internal target"/>
    <link route-server="server" client="target"/>
    <link peers="peer target">
      <end router="target" roles="true"/>
    </link>
    <link customer="target" provider="provider"/>
    <link customer="receiver" provider="target"/>
  </topology>
  <rpki>
    <aspa customer="64496" providers="64505"/>
  </rpki>

  <steps>
    <announce from="internal" prefix="198.18.1.0/24" as-path="64497 64499 64510 64511"/>
    <announce from="internal" prefix="198.18.2.0/24" as-path="empty"/>
    <announce from="server" prefix="198.18.3.0/24" as-path="64499 64496"/>
    <announce from="peer" prefix="198.18.4.0/24" as-path="64503*2 64496*3"/>
    <update-rpki>
      <aspa customer="64496" providers="64499 64503"/>
      <aspa customer="64497" providers="0"/>
      <aspa customer="64511" providers="0"/>
    </update-rpki>

    <expect from="target" to="receiver" prefix="198.18.1.0/24" requirement="aspa-6.2-edge-only"/>
    <expect from="target" to="receiver" prefix="198.18.2.0/24" requirement="aspa-6.2-edge-only"/>
    <expect from="target" to="receiver" prefix="198.18.3.0/24"
            requirement="aspa-5.4-client-exempt"/>

    <!-- A route that comes back has its prepends and its OTC, and is still a peer's. -->
    <expect from="target" to="receiver" prefix="198.18.4.0/24" as-path="64500 64503*2 64496*3"
            requirement="aspa-5.6-keep-invalid"/>
    <expect from="target" to="receiver" prefix="198.18.4.0/24" otc="64503"
            requirement="rfc9234-5-ingress-3"/>
    <expect-none from="target" to="provider" prefix="198.18.4.0/24"
                 requirement="rfc9234-3.1-valley-free"/>
  </steps>
</scenario>
