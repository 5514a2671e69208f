<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/otc/egress">
  <title>OTC is added on the way down or across, and a route that has it goes only down</title>
  <cases>
    <case name="to-customer" customer="neighbour" provider="target" added="64500" down="true"/>
    <case name="to-client" route-server="target" client="neighbour" added="64500" down="true"/>
    <case name="to-peer" peers="neighbour target" added="64500" down="false"/>
    <case name="to-provider" customer="target" provider="neighbour" added="absent" down="false"/>
    <case name="to-route-server" route-server="neighbour" client="target" added="absent"
          down="false"/>
  </cases>
  <let name="customer" value=""/>
  <let name="provider" value=""/>
  <let name="peers" value=""/>
  <let name="route-server" value=""/>
  <let name="client" value=""/>

  <topology>
    <router name="internal" as="64500" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="neighbour" as="64497" bgpsec="false"/>
    <link between="internal target"/>
    <link customer="${customer}" provider="${provider}" peers="${peers}"
          route-server="${route-server}" client="${client}" roles="true"/>
  </topology>

  <steps>
    <announce from="internal" prefix="192.0.2.0/24" as-path="64496"/>
    <announce from="internal" prefix="198.51.100.0/24" as-path="64496" otc="64496"/>

    <expect from="target" to="neighbour" prefix="192.0.2.0/24" otc="${added}"
            requirement="rfc9234-5-egress-1"/>
    <expect if="${down}" from="target" to="neighbour" prefix="198.51.100.0/24" otc="64496"
            requirement="rfc9234-5-preserve"/>
    <expect-none unless="${down}" from="target" to="neighbour" prefix="198.51.100.0/24"
                 requirement="rfc9234-5-egress-2"/>
  </steps>
</scenario>
