<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="profiles/bgpsec-08/migration/outbound" profile="bgpsec-08">
  <title>Outbound, the migrating PE signs with the new AS and pCount 0, then with the old</title>
  <cases>
    <case name="ipv4" prefix="203.0.113.0/24"/>
    <case name="ipv6" prefix="2001:db8:1::/48"/>
  </cases>
  <include file="../../../shared/merger.xml"/>

  <rpki>
    <roa prefix="${prefix}" as="64499"/>
  </rpki>

  <steps>
    <announce from="CE-2" prefix="${prefix}"/>

    <expect from="CE-2" to="PE-2" prefix="${prefix}" secure-path="64499" as-path="64499" length="1"
            signatures="valid" requirement="bgpsec08-4.1-originate">
      <signature signer="64499" target="64500"/>
    </expect>
    <expect from="PE-2" to="ISP" prefix="${prefix}" secure-path="64500 64499" as-path="64500 64499"
            length="2" signatures="valid"
            requirement="bgpsec08-4.2-chain bgpsec08-4.2-stays-signed">
      <signature signer="64500" target="64505"/>
      <signature signer="64499" target="64500"/>
    </expect>
    <expect from="PE-2" to="PE-1" prefix="${prefix}" secure-path="64499" as-path="64499" length="1"
            signatures="valid" unchanged-from="CE-2"
            requirement="bgpsec08-4-ibgp-unchanged bgpsec08-4.2-stays-signed">
      <signature signer="64499" target="64500"/>
    </expect>
    <expect from="PE-1" to="CE-1" prefix="${prefix}" secure-path="64510 64500*0 64499"
            as-path="64510 64499" length="2" signatures="valid"
            requirement="migration-draft-5.1-sign-twice bgpsec08-4.2-stays-signed">
      <signature signer="64510" target="64496"/>
      <signature signer="64500" target="64510"/>
      <signature signer="64499" target="64500"/>
    </expect>

    <expect-verdict at="CE-1" from="PE-1" prefix="${prefix}" bgpsec="valid"
                    requirement="bgpsec08-5.2-signatures"
                    also-shows="migration-draft-5.3-valid-downstream"/>
    <expect-verdict at="ISP" from="PE-2" prefix="${prefix}" bgpsec="valid"
                    requirement="bgpsec08-5.2-signatures"/>
  </steps>
</scenario>
