<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/ibgp/originate">
  <title>A route is originated into iBGP with no signatures</title>
  <let name="test-ingress" value="true"/>
  <include file="../../../shared/two-routers.xml"/>

  <steps>
    <announce from="ingress" prefix="192.0.2.0/24"/>
    <expect from="ingress" to="egress" prefix="192.0.2.0/24" as-path="empty" signatures="absent"
            requirement="rfc8205-4.1-originate-into-ibgp"/>
  </steps>
</scenario>
