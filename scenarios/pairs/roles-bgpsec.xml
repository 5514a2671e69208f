<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/roles-bgpsec" since="3">
  <title>A signed route gets OTC, and is stopped by it, like any other</title>
  <topology>
    <router name="provider" as="64505"/>
    <router name="customer" as="64497"/>
    <router name="target" as="64500" under-test="true" roles="true"/>
    <router name="peer" as="64502"/>
    <link customer="target" provider="provider"/>
    <link customer="customer" provider="target"/>
    <link peers="target peer"/>
  </topology>

  <steps>
    <announce from="provider" prefix="198.18.1.0/24"/>
    <announce from="customer" prefix="198.18.2.0/24"/>
    <announce from="customer" prefix="198.18.3.0/24" secure-path="64497 64496" otc="64496"/>
    <announce from="peer" prefix="198.18.4.0/24" secure-path="64502 64496" otc="64496"/>

    <expect from="target" to="customer" prefix="198.18.1.0/24" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
    <expect from="target" to="customer" prefix="198.18.1.0/24" otc="64505"
            requirement="rfc9234-5-ingress-3"/>
    <expect-none from="target" to="peer" prefix="198.18.1.0/24" requirement="rfc9234-5-egress-2"/>
    <expect from="target" to="peer" prefix="198.18.2.0/24" otc="64500"
            requirement="rfc9234-5-egress-1"/>
    <expect-none from="target" to="provider" prefix="198.18.3.0/24"
                 requirement="rfc9234-5-ingress-1"/>
    <expect-none from="target" to="customer" prefix="198.18.4.0/24"
                 requirement="rfc9234-5-ingress-2"/>
  </steps>
</scenario>
