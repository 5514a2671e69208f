<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/5.4/outbound">
  <title>Outbound, the migrating PE signs with the new AS and pCount 0, then with the old</title>
  <cases>
    <case name="ipv4" prefix="203.0.113.0/24"/>
    <case name="ipv6" prefix="2001:db8:1::/48"/>
  </cases>
  <include file="../../shared/merger.xml"/>

  <steps>
    <announce from="CE-2" prefix="${prefix}"/>

    <expect from="CE-2" to="PE-2" prefix="${prefix}" secure-path="64499" as-path="64499" length="1"
            signatures="valid" requirement="rfc8205-4.2-construct"
            also-shows="rfc8205-4.2-signed-octets">
      <signature signer="64499" target="64500"/>
    </expect>
    <expect from="PE-2" to="ISP" prefix="${prefix}" secure-path="64500 64499" as-path="64500 64499"
            length="2" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"
            also-shows="rfc8205-4.2-signed-octets">
      <signature signer="64500" target="64505"/>
      <signature signer="64499" target="64500"/>
    </expect>
    <expect from="PE-2" to="PE-1" prefix="${prefix}" secure-path="64499" as-path="64499" length="1"
            signatures="valid" unchanged-from="CE-2"
            requirement="rfc8205-4.2-ibgp-unchanged rfc8205-4.1-keep-in-ibgp">
      <signature signer="64499" target="64500"/>
    </expect>
    <expect from="PE-1" to="CE-1" prefix="${prefix}" secure-path="64510 64500*0 64499"
            as-path="64510 64499" length="2" signatures="valid"
            requirement="rfc8206-5.1-sign-twice rfc8205-4.1-signed-stays-signed">
      <signature signer="64510" target="64496"/>
      <signature signer="64500" target="64510"/>
      <signature signer="64499" target="64500"/>
    </expect>

    <expect-verdict at="CE-1" from="PE-1" prefix="${prefix}" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm" also-shows="rfc8206-5.3-valid-downstream"/>
    <expect-verdict at="ISP" from="PE-2" prefix="${prefix}" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm"/>
  </steps>
</scenario>
