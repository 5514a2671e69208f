<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/otc/leak">
  <title>A route with OTC from a customer or a client, or with a foreign OTC from a peer, is a leak</title>
  <description>
    The neighbour advertises no role. OpenBGPD (portable issue 51) then let a client's OTC pass.
  </description>
  <cases>
    <case name="from-customer" customer="neighbour" provider="target" rule="1"/>
    <case name="from-client" route-server="target" client="neighbour" rule="1"/>
    <case name="from-peer" peers="neighbour target" rule="2"/>
  </cases>
  <let name="roles" value="true"/>
  <include file="../../shared/neighbour.xml"/>

  <steps>
    <announce from="neighbour" prefix="192.0.2.0/24 2001:db8:1::/48" as-path="64497 64496"/>
    <announce from="neighbour" prefix="192.0.2.0/24 2001:db8:1::/48" as-path="64497 64496"
              otc="64496"/>
    <expect-withdrawn from="target" to="downstream" prefix="192.0.2.0/24"
                      requirement="rfc9234-5-ingress-${rule}"/>
    <expect-withdrawn from="target" to="downstream" prefix="2001:db8:1::/48"
                      requirement="rfc9234-5-ingress-${rule}"/>
  </steps>
</scenario>
