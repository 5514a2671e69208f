<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/valley-free">
  <title>Routes from a provider or a peer go only to customers</title>
  <topology>
    <router name="customer" as="64497" bgpsec="false"/>
    <router name="peer" as="64498" bgpsec="false"/>
    <router name="provider" as="64502" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <link customer="customer" provider="target"/>
    <link peers="peer target"/>
    <link customer="target" provider="provider"/>
  </topology>

  <steps>
    <announce from="customer" prefix="192.0.2.0/24"/>
    <announce from="peer" prefix="198.51.100.0/24"/>
    <announce from="provider" prefix="203.0.113.0/24"/>

    <expect from="target" to="provider" prefix="192.0.2.0/24" as-path="64500 64497"
            requirement="rfc4271-5.1.2-own-as-first"/>
    <expect from="target" to="customer" prefix="198.51.100.0/24"
            requirement="rfc4271-9.2-advertise"/>
    <expect from="target" to="customer" prefix="203.0.113.0/24"
            requirement="rfc4271-9.2-advertise"/>
    <expect-none from="target" to="provider" prefix="198.51.100.0/24"
                 requirement="rfc9234-3.1-valley-free"/>
    <expect-none from="target" to="peer" prefix="203.0.113.0/24"
                 requirement="rfc9234-3.1-valley-free"/>
  </steps>
</scenario>
