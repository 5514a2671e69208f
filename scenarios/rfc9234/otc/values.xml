<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/otc/values" since="3">
  <title>Any OTC from below is a leak, and from a peer any but that peer's whole AS</title>
  <description>In asdot, 1.64503 agrees with 64503 in its low 16 bits.</description>
  <let name="otc" value=""/>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false" roles="true"/>
    <router name="customer" as="64497" bgpsec="false"/>
    <router name="peer" as="64503" bgpsec="false"/>
    <router name="large-peer" as="1.64503" bgpsec="false"/>
    <router name="provider" as="64498" bgpsec="false"/>
    <router name="server" as="64501" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link customer="customer" provider="target"/>
    <link peers="peer target"/>
    <link peers="large-peer target"/>
    <link customer="target" provider="provider"/>
    <link route-server="server" client="target"/>
    <link customer="receiver" provider="target"/>
  </topology>

  <steps>
    <for-each>
      <case send="true"/>
      <case send="false"/>
      <for-each>
        <case n="1" from="customer" path="64497" otc="64497" sent="" rule="ingress-1"/>
        <case n="2" from="customer" path="64497" otc="64500" sent="" rule="ingress-1"/>
        <case n="3" from="customer" path="64497" otc="0" sent="" rule="ingress-1"/>
        <case n="4" from="peer" path="64503" otc="64500" sent="" rule="ingress-2"/>
        <case n="5" from="peer" path="64503" otc="1.64503" sent="" rule="ingress-2"/>
        <case n="6" from="peer" path="64503" otc="0" sent="" rule="ingress-2"/>
        <case n="7" from="large-peer" path="1.64503" otc="64503" sent="" rule="ingress-2"/>
        <case n="8" from="large-peer" path="1.64503" otc="23456" sent="" rule="ingress-2"/>
        <case n="9" from="large-peer" path="1.64503 64496" sent="1.64503" rule="ingress-3"/>
        <!-- The neighbour is the route server, though the path does not show it. -->
        <case n="10" from="server" path="64499 64496" sent="64501" rule="ingress-3"/>
        <!-- From above, any value will do, on the path or not. -->
        <case n="11" from="provider" path="64498" otc="4294967294" sent="4294967294"
              rule="preserve"/>
        <case n="12" from="provider" path="64498" otc="64500" sent="64500" rule="preserve"/>
        <case n="13" from="server" path="64499 64496" otc="64501" sent="64501" rule="preserve"/>
        <announce if="${send}" from="${from}" prefix="198.18.${n}.0/24" as-path="${path}"
                  otc="${otc}"/>
        <for-each unless="${send}">
          <case prefix="198.18.${n}.0/24"/>
          <expect if="${sent}" from="target" to="receiver" prefix="${prefix}" otc="${sent}"
                  requirement="rfc9234-5-${rule}"/>
          <expect-none unless="${sent}" from="target" to="receiver" prefix="${prefix}"
                       requirement="rfc9234-5-${rule}"/>
        </for-each>
      </for-each>
    </for-each>
  </steps>
</scenario>
