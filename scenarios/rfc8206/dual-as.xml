<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/dual-as" since="3">
  <title>With dual AS, a PE signs and verifies as the AS that the session came up with</title>
  <cases>
    <case name="customer-in-the-past" customer-expects="64510" other="64500" out="64510 64500*0"
          in="64510*0 64496" out-rule="rfc8206-5.1-sign-twice" in-rule="rfc8206-5.2-sign-inbound"/>
    <case name="customer-has-moved" customer-expects="64500" other="64510" out="64500" in="64496"
          out-rule="rfc8205-4.2-construct" in-rule="rfc8205-4.2-ibgp-unchanged"/>
  </cases>
  <let name="dual-as" value="true"/>
  <include file="../shared/migrating-pe.xml"/>

  <steps>
    <announce from="ISP" prefix="198.51.100.0/24"/>
    <announce from="CE" prefix="192.0.2.0/24"/>
    <announce from="CE" prefix="203.0.113.0/24" secure-path="64496">
      <fault kind="wrong-target" value="${other}"/>
    </announce>

    <expect-session at="PE" with="CE" state="up" requirement="rfc7705-3.3-dual-as"/>
    <expect from="PE" to="CE" prefix="198.51.100.0/24" secure-path="${out} 64505" signatures="valid"
            requirement="${out-rule} rfc8205-4.1-signed-stays-signed"/>
    <expect from="PE" to="core" prefix="192.0.2.0/24" secure-path="${in}" signatures="valid"
            requirement="${in-rule} rfc8205-4.1-keep-in-ibgp"/>
    <expect-verdict at="PE" from="CE" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-target-as"/>
    <expect-verdict at="PE" from="CE" prefix="203.0.113.0/24" bgpsec="not-valid"
                    requirement="rfc8205-5.2-target-as"/>
  </steps>
</scenario>
