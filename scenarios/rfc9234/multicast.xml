<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/multicast" since="3">
  <title>A multicast route gets no OTC, and is no leak for having one</title>
  <topology>
    <router name="provider" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false" roles="true"/>
    <router name="customer" as="64502" bgpsec="false"/>
    <link customer="target" provider="provider" multicast="true"/>
    <link customer="customer" provider="target" multicast="true"/>
  </topology>

  <steps>
    <announce from="provider" prefix="192.0.2.0/24" multicast="true"/>
    <announce from="customer" prefix="198.51.100.0/24" multicast="true" as-path="64502" otc="64496"/>
    <expect from="target" to="customer" prefix="192.0.2.0/24" multicast="true" otc="absent"
            requirement="rfc9234-5-other-families"/>
    <expect from="target" to="provider" prefix="198.51.100.0/24" multicast="true"
            requirement="rfc9234-5-other-families"/>
  </steps>
</scenario>
