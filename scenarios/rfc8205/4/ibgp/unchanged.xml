<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/ibgp/unchanged">
  <title>An iBGP neighbour gets the BGPsec_PATH as it came, with any unknown block</title>
  <let name="test-ingress" value="true"/>
  <include file="../../../shared/two-routers.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="198.51.100.0/24" secure-path="64497 64496">
      <fault kind="block-after" value="2"/>
    </announce>

    <expect from="ingress" to="egress" prefix="192.0.2.0/24" signatures="valid"
            requirement="rfc8205-4.2-ibgp-unchanged rfc8205-4.1-keep-in-ibgp"/>
    <either requirement="rfc8205-4.2-ibgp-unchanged">
      <expect from="ingress" to="egress" prefix="192.0.2.0/24" unchanged-from="sender"/>
      <expect from="ingress" to="egress" prefix="192.0.2.0/24" signatures="absent" excuses="true"/>
    </either>
    <either requirement="rfc8205-4.2-ibgp-unchanged">
      <expect from="ingress" to="egress" prefix="198.51.100.0/24" unchanged-from="sender"/>
      <expect from="ingress" to="egress" prefix="198.51.100.0/24" signatures="absent"
              excuses="true"/>
    </either>
  </steps>
</scenario>
