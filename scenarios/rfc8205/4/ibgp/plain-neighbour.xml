<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/ibgp/plain-neighbour">
  <title>A plain iBGP neighbour gets the rebuilt AS_PATH, with nothing added</title>
  <let name="test-ingress" value="true"/>
  <let name="egress-bgpsec" value="false"/>
  <include file="../../../shared/two-routers.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496*2"/>
    <expect from="ingress" to="egress" prefix="192.0.2.0/24" as-path="64497 64496 64496"
            signatures="absent" requirement="rfc8205-4.4-rebuild"/>
  </steps>
</scenario>
