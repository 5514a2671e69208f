<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/ibgp/unsigned-route" since="3">
  <title>An unsigned route from iBGP is signed only if it began in this AS</title>
  <let name="test-egress" value="true"/>
  <include file="../../../shared/two-routers.xml"/>

  <steps>
    <announce from="ingress" to="egress" prefix="192.0.2.0/24" as-path="64496"/>
    <announce from="ingress" to="egress" prefix="2001:db8::/32" as-path="empty"/>
    <announce from="ingress" to="egress" prefix="198.51.100.0/24" secure-path="64497 64496">
      <fault kind="block-after" value="2"/>
    </announce>
    <announce from="ingress" to="egress" prefix="203.0.113.0/24" secure-path="64497 64496">
      <fault kind="algorithm" value="2"/>
    </announce>

    <expect from="egress" to="receiver" prefix="192.0.2.0/24" as-path="64500 64496"
            signatures="absent" requirement="rfc8205-4.1-unsigned-stays-unsigned"/>
    <expect from="egress" to="receiver" prefix="2001:db8::/32" secure-path="64500"
            signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-sign-internal-origin"/>
    <expect from="egress" to="receiver" prefix="198.51.100.0/24" algorithms="1" signatures="valid"
            requirement="rfc8205-4.2-remove-unknown-block rfc8205-4.1-signed-stays-signed"/>
    <either requirement="rfc8205-4.2-no-supported-block">
      <expect from="egress" to="receiver" prefix="203.0.113.0/24" as-path="64500 64497 64496"
              signatures="absent"/>
      <expect-none from="egress" to="receiver" prefix="203.0.113.0/24"/>
    </either>
  </steps>
</scenario>
