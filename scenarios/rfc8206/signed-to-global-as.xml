<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/signed-to-global-as">
  <title>On a migrating session, a signature to the global AS is Not Valid</title>
  <include file="../shared/migrating-pe.xml"/>

  <steps>
    <announce from="CE" prefix="192.0.2.0/24" secure-path="64496"/>
    <announce from="CE" prefix="198.51.100.0/24" secure-path="64496">
      <fault kind="wrong-target" value="64500"/>
    </announce>
    <expect-verdict at="PE" from="CE" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm" also-shows="rfc8205-5.2-target-as"/>
    <expect-verdict at="PE" from="CE" prefix="198.51.100.0/24" bgpsec="not-valid"
                    requirement="rfc8205-5.2-target-as"/>
    <expect-session at="PE" with="CE" state="up" since="2" requirement="rfc8205-5.1-not-an-error"/>
  </steps>
</scenario>
