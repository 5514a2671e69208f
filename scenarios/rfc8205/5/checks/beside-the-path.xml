<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/checks/beside-the-path" since="3">
  <title>What stands beside a BGPsec_PATH does not stand in for it</title>
  <include file="../../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="198.18.1.0/24" secure-path="64497 64496">
      <attribute type="2" size="0"/>
    </announce>
    <announce from="sender" prefix="198.18.2.0/24" secure-path="64497 64496">
      <attribute type="1" mode="remove"/>
    </announce>
    <announce from="sender" prefix="198.18.3.0/24" secure-path="64497 64496">
      <attribute type="33" mode="add">0002</attribute>
    </announce>
    <announce from="sender" prefix="198.18.4.0/24" secure-path="64497 0 64496"/>
    <announce from="sender" prefix="198.18.5.0/24" secure-path="64497 0"/>
    <announce from="sender" prefix="198.18.6.0/24" secure-path="64497 64496">
      <fault kind="nlri-field"/>
      <fault kind="flipped-signature"/>
    </announce>

    <expect-none from="target" to="receiver" prefix="198.18.1.0/24"
                 requirement="rfc8205-5.2-check-4"/>
    <expect-none from="target" to="receiver" prefix="198.18.2.0/24"
                 requirement="rfc7606-3-mandatory"/>
    <expect from="target" to="receiver" prefix="198.18.3.0/24" as-path="64500 64497 64496"
            requirement="rfc7606-3-duplicate"/>
    <!-- The equivalent AS_PATH has AS 0, which RFC 7607 makes malformed. -->
    <expect-none from="target" to="receiver" prefix="198.18.4.0/24"
                 requirement="rfc8205-5-use-secure-path"/>
    <expect-none from="target" to="receiver" prefix="198.18.5.0/24"
                 requirement="rfc8205-5-use-secure-path"/>
    <either may-defer="true" requirement="rfc8205-5.2-algorithm">
      <expect-none from="target" to="receiver" prefix="198.18.6.0/24"/>
      <expect-verdict at="target" from="sender" prefix="198.18.6.0/24" bgpsec="not-valid"/>
    </either>
    <expect-session at="target" with="sender" state="up"
                    requirement="rfc8205-5.2-treat-as-withdraw"/>
  </steps>
</scenario>
