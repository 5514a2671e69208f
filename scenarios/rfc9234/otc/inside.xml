<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/otc/inside" since="3">
  <title>OTC is set at the border and crosses iBGP as it is; egress goes by its presence alone</title>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false" roles="true"/>
    <router name="internal" as="64500" bgpsec="false"/>
    <router name="customer" as="64497" bgpsec="false"/>
    <router name="provider" as="64498" bgpsec="false"/>
    <router name="peer" as="64503" bgpsec="false"/>
    <link between="internal target"/>
    <link customer="customer" provider="target"/>
    <link customer="target" provider="provider"/>
    <link peers="peer target"/>
  </topology>

  <steps>
    <announce from="provider" prefix="198.18.1.0/24 2001:db8:1::/48" as-path="64498 64496"/>
    <announce from="customer" prefix="198.18.2.0/24" as-path="64497 64496"/>
    <announce from="internal" prefix="198.18.3.0/24 2001:db8:3::/48" as-path="empty"/>
    <announce from="internal" prefix="198.18.4.0/24 2001:db8:4::/48" as-path="64496" otc="64500"/>
    <announce from="internal" prefix="198.18.5.0/24" as-path="64496" otc="64503"/>
    <announce from="internal" prefix="198.18.6.0/24" as-path="64496" otc="64498"/>

    <for-each>
      <case to="internal" prefix="198.18.1.0/24" otc="64498" rule="ingress-3"/>
      <case to="internal" prefix="2001:db8:1::/48" otc="64498" rule="ingress-3"/>
      <!-- What is added toward one neighbour must not show toward another. -->
      <case to="peer" prefix="198.18.2.0/24" otc="64500" rule="egress-1"/>
      <case to="internal" prefix="198.18.2.0/24" otc="absent" rule="egress-1"/>
      <case to="provider" prefix="198.18.2.0/24" otc="absent" rule="egress-1"/>
      <case to="customer" prefix="198.18.3.0/24" otc="64500" rule="egress-1"/>
      <case to="peer" prefix="2001:db8:3::/48" otc="64500" rule="egress-1"/>
      <case to="customer" prefix="198.18.5.0/24" otc="64503" rule="preserve"/>
      <expect from="target" to="${to}" prefix="${prefix}" otc="${otc}"
              requirement="rfc9234-5-${rule}"/>
    </for-each>
    <for-each>
      <case prefix="198.18.4.0/24"/>
      <case prefix="2001:db8:4::/48"/>
      <case prefix="198.18.5.0/24"/>
      <case prefix="198.18.6.0/24"/>
      <expect-none from="target" to="peer" prefix="${prefix}" requirement="rfc9234-5-egress-2"/>
      <expect-none from="target" to="provider" prefix="${prefix}" requirement="rfc9234-5-egress-2"/>
    </for-each>

    <!-- A route that gains an OTC, and nothing else, is taken back from above. -->
    <announce from="internal" prefix="198.18.3.0/24" as-path="empty" otc="64496"/>
    <expect-withdrawn from="target" to="provider" prefix="198.18.3.0/24"
                      requirement="rfc9234-5-egress-2"/>
    <expect-withdrawn from="target" to="peer" prefix="198.18.3.0/24"
                      requirement="rfc9234-5-egress-2"/>
  </steps>
</scenario>
