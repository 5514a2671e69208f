<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/otc/ingress">
  <title>A route from above or beside gets the neighbour's AS as OTC, unless it has one</title>
  <description>OpenBGPD before 9.1 took a peer's own OTC for a leak.</description>
  <cases>
    <case name="from-provider" customer="target" provider="neighbour" otc="64496"/>
    <case name="from-peer" peers="neighbour target" otc="64497"/>
    <case name="from-route-server" route-server="neighbour" client="target" otc="64496"/>
  </cases>
  <let name="roles" value="true"/>
  <include file="../../shared/neighbour.xml"/>

  <steps>
    <announce from="neighbour" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <announce from="neighbour" prefix="198.51.100.0/24" as-path="64497 64496" otc="${otc}"/>
    <expect from="target" to="downstream" prefix="192.0.2.0/24" otc="64497"
            requirement="rfc9234-5-ingress-3"/>
    <expect from="target" to="downstream" prefix="198.51.100.0/24" otc="${otc}"
            requirement="rfc9234-5-preserve"/>
  </steps>
</scenario>
