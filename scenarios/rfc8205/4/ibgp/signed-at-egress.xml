<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/ibgp/signed-at-egress">
  <title>The router at the far edge signs what came through iBGP</title>
  <let name="test-egress" value="true"/>
  <include file="../../../shared/two-routers.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect from="egress" to="receiver" prefix="192.0.2.0/24" secure-path="64500 64497"
            signatures="valid" requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
