<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6793/otc" since="3">
  <title>OTC has four octets on a two-octet session too, and never becomes AS_TRANS</title>
  <topology>
    <router name="provider" as="64497" bgpsec="false"/>
    <router name="target" as="65550" under-test="true" bgpsec="false" roles="true"/>
    <router name="sender" as="64498" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link customer="target" provider="provider">
      <end router="provider" four-octet="false"/>
    </link>
    <link customer="sender" provider="target">
      <end router="sender" four-octet="false"/>
    </link>
    <link customer="receiver" provider="target">
      <end router="receiver" four-octet="false"/>
    </link>
  </topology>

  <steps>
    <announce from="provider" prefix="198.18.1.0/24" as-path="64497 65536"/>
    <announce from="sender" prefix="198.18.2.0/24" as-path="64498 65536"/>
    <announce from="provider" prefix="198.18.3.0/24" as-path="64497 65536" otc="65536"/>
    <announce from="sender" prefix="198.18.4.0/24" as-path="64498 65536" otc="65536"/>
    <expect from="target" to="receiver" prefix="198.18.1.0/24" otc="64497"
            requirement="rfc9234-5-ingress-3"/>
    <expect from="target" to="receiver" prefix="198.18.2.0/24" otc="65550"
            requirement="rfc9234-5-egress-1"/>
    <expect from="target" to="receiver" prefix="198.18.3.0/24" otc="65536"
            requirement="rfc9234-5-preserve"/>
    <expect-none from="target" to="receiver" prefix="198.18.4.0/24"
                 requirement="rfc9234-5-ingress-1"/>
  </steps>
</scenario>
