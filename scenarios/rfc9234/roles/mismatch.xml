<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/roles/mismatch">
  <title>A role that does not correspond is refused</title>
  <cases>
    <case name="provider-provider" customer="neighbour" provider="target" role="00"/>
    <case name="provider-peer" customer="neighbour" provider="target" role="04"/>
    <case name="customer-customer" customer="target" provider="neighbour" role="03"/>
    <case name="customer-route-server" customer="target" provider="neighbour" role="01"/>
    <case name="peer-customer" peers="neighbour target" role="03"/>
    <case name="peer-unassigned" peers="neighbour target" role="05"/>
    <case name="rs-client-provider" route-server="neighbour" client="target" role="00"/>
    <case name="route-server-customer" route-server="target" client="neighbour" role="03"/>
  </cases>
  <let name="roles" value="true"/>
  <include file="../../shared/neighbour.xml"/>

  <steps>
    <expect-notification from="target" to="neighbour" code="2" subcode="11"
                         requirement="rfc9234-4.2-mismatch"/>
  </steps>
</scenario>
