<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/malformed/roa" since="3">
  <title>A ROA whose lengths are impossible is not used</title>
  <cases>
    <case name="ipv4-max-below-length" prefix="192.0.2.0/24" type="4" roa="18 17 00 C0000200"/>
    <case name="ipv4-max-33" prefix="192.0.2.0/24" type="4" roa="18 21 00 C0000200"/>
    <case name="ipv6-max-129" prefix="2001:db8::/32" type="6"
          roa="20 81 00 20010DB8 00000000 00000000 00000000"/>
    <case name="ipv6-length-255" prefix="2001:db8::/32" type="6"
          roa="FF FF 00 20010DB8 00000000 00000000 00000000" version="0"/>
  </cases>
  <let name="version" value="2"/>
  <include file="../../shared/plain-line.xml"/>

  <rpki version="${version}"/>

  <steps>
    <!-- Announce; Prefix Length, Max Length, zero and Prefix; AS 64497. -->
    <send-pdu to="target" type="${type}" field="0">01 ${roa} 0000FBF1</send-pdu>
    <announce from="sender" prefix="${prefix}"/>
    <expect-verdict at="target" from="sender" prefix="${prefix}" origin="not-found"
                    requirement="rfc8210-5.1-prefix-lengths rfc6810-5.1-prefix-lengths"/>
    <include file="../../shared/rtr-objection.xml"/>
  </steps>
</scenario>
