<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="profiles/bgpsec-08/code-points" profile="bgpsec-08" bgpsec-attribute="30" bgpsec-capability="${capability}">
  <title>Draft -08 runs on the code points that an implementation chose</title>
  <cases>
    <case name="72" capability="72"/>
    <case name="212" capability="212"/>
  </cases>
  <include file="../../shared/line.xml"/>

  <rpki>
    <roa prefix="192.0.2.0/24" as="64497"/>
    <roa prefix="198.51.100.0/24" as="64500"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <announce from="target" prefix="198.51.100.0/24"/>

    <expect-open from="target" to="receiver" has="bgpsec-send-ipv4"
                 requirement="bgpsec08-2.2-offer"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" secure-path="64500 64497"
            signatures="valid" requirement="bgpsec08-4.2-chain bgpsec08-4.2-stays-signed">
      <has-attribute type="30"/>
      <lacks-attribute type="33"/>
    </expect>
    <expect from="target" to="receiver" prefix="198.51.100.0/24" secure-path="64500"
            signatures="valid" requirement="bgpsec08-4.1-originate"/>
  </steps>
</scenario>
