<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/export" since="3">
  <title>When the best route comes to be from above, it is taken back from providers and peers</title>
  <cases>
    <case name="plain" roles="false" rule="rfc9234-3.1-valley-free"/>
    <case name="roles" roles="true" rule="rfc9234-5-egress-2"/>
  </cases>
  <let name="path" value=""/>
  <let name="withdraws" value=""/>
  <let name="flaps" value=""/>
  <let name="upward" value=""/>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false" roles="${roles}"/>
    <router name="customer" as="64497" bgpsec="false"/>
    <router name="provider" as="64498" bgpsec="false"/>
    <router name="downstream" as="64502" bgpsec="false"/>
    <router name="upstream" as="64505" bgpsec="false"/>
    <router name="peer" as="64503" bgpsec="false"/>
    <link customer="customer" provider="target"/>
    <link customer="target" provider="provider"/>
    <link customer="downstream" provider="target"/>
    <link customer="target" provider="upstream"/>
    <link peers="peer target"/>
  </topology>

  <steps>
    <!-- The customer's path is the shorter, so it wins with or without a preference for customers. -->
    <for-each>
      <case from="provider" path="64498*2 64496" best="64498*2 64496" otc="64498"/>
      <case from="customer" path="64497 64496" best="64497 64496" otc="64500" upward="true"/>
      <case from="customer" withdraws="true" best="64498*2 64496" otc="64498"/>
      <case from="upstream" flaps="true" best="64498*2 64496" otc="64498"/>
      <case from="customer" path="64497 64496" best="64497 64496" otc="64500" upward="true"/>
      <case from="downstream" flaps="true" best="64497 64496" otc="64500" upward="true"/>
      <announce if="${path}" from="${from}" prefix="192.0.2.0/24 2001:db8:1::/48"
                as-path="${path}"/>
      <withdraw if="${withdraws}" from="${from}" prefix="192.0.2.0/24 2001:db8:1::/48"/>
      <session-down if="${flaps}" between="${from} target"/>
      <session-up if="${flaps}" between="${from} target"/>
      <for-each>
        <case prefix="192.0.2.0/24"/>
        <case prefix="2001:db8:1::/48"/>
        <expect from="target" to="downstream" prefix="${prefix}" as-path="64500 ${best}"
                requirement="rfc4271-9.2-advertise"/>
        <expect if="${roles}" from="target" to="downstream" prefix="${prefix}" otc="${otc}"
                requirement="rfc9234-5-egress-1 rfc9234-5-ingress-3"/>
        <expect if="${upward}" from="target" to="upstream" prefix="${prefix}" otc="absent"
                requirement="rfc4271-9.2-advertise"/>
        <expect-none unless="${upward}" from="target" to="upstream" prefix="${prefix}"
                     requirement="${rule}"/>
        <expect-none unless="${upward}" from="target" to="peer" prefix="${prefix}"
                     requirement="${rule}"/>
      </for-each>
    </for-each>
  </steps>
</scenario>
