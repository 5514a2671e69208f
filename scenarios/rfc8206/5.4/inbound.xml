<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/5.4/inbound">
  <title>Inbound, the migrating PE signs from the old AS to the new with pCount 0</title>
  <cases>
    <case name="ipv4" prefix="203.0.113.0/24"/>
    <case name="ipv6" prefix="2001:db8:1::/48"/>
  </cases>
  <include file="../../shared/merger.xml"/>

  <steps>
    <announce from="CE-1" prefix="${prefix}"/>

    <expect from="CE-1" to="PE-1" prefix="${prefix}" secure-path="64496" as-path="64496" length="1"
            signatures="valid" requirement="rfc8205-4.2-construct"
            also-shows="rfc8205-4.2-signed-octets">
      <signature signer="64496" target="64510"/>
    </expect>
    <expect from="PE-1" to="PE-2" prefix="${prefix}" secure-path="64510*0 64496" as-path="64496"
            length="1" signatures="valid"
            requirement="rfc8206-5.2-sign-inbound rfc8205-4.1-keep-in-ibgp">
      <signature signer="64510" target="64500"/>
      <signature signer="64496" target="64510"/>
    </expect>
    <expect from="PE-2" to="ISP" prefix="${prefix}" secure-path="64500 64510*0 64496"
            as-path="64500 64496" length="2" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed">
      <signature signer="64500" target="64505"/>
      <signature signer="64510" target="64500"/>
      <signature signer="64496" target="64510"/>
    </expect>
    <expect from="PE-2" to="CE-2" prefix="${prefix}" secure-path="64500 64510*0 64496"
            as-path="64500 64496" length="2" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed">
      <signature signer="64500" target="64499"/>
      <signature signer="64510" target="64500"/>
      <signature signer="64496" target="64510"/>
    </expect>

    <expect-verdict at="PE-1" from="CE-1" prefix="${prefix}" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm" also-shows="rfc8205-5.2-target-as"/>
    <expect-verdict at="ISP" from="PE-2" prefix="${prefix}" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm" also-shows="rfc8206-5.3-valid-downstream"/>
    <expect-verdict at="CE-2" from="PE-2" prefix="${prefix}" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm" also-shows="rfc8206-5.3-valid-downstream"/>

    <expect from="PE-2" to="ISP" prefix="${prefix}" since="2"
            requirement="rfc8206-5.3-accept-in-ibgp"/>
    <expect-session at="PE-2" with="PE-1" state="up" since="2"
                    requirement="rfc8206-5.3-accept-in-ibgp"/>
  </steps>
</scenario>
