<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="profiles/bgpsec-08/ibgp-origin" profile="bgpsec-08">
  <title>Under draft -08 a route enters iBGP with an attribute that has no segments</title>
  <let name="test-ingress" value="true"/>
  <let name="test-egress" value="true"/>
  <include file="../../shared/two-routers.xml"/>

  <rpki>
    <roa prefix="192.0.2.0/24" as="64500"/>
  </rpki>

  <steps>
    <announce from="ingress" prefix="192.0.2.0/24"/>
    <expect from="ingress" to="egress" prefix="192.0.2.0/24" secure-path="empty"
            requirement="bgpsec08-4.1-originate-into-ibgp"/>
    <expect from="egress" to="receiver" prefix="192.0.2.0/24" secure-path="64500" signatures="valid"
            requirement="bgpsec08-4.1-originate bgpsec08-4.2-stays-signed"/>
  </steps>
</scenario>
