<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/odd-updates" since="3">
  <title>UPDATEs that are unusual but legal have their plain meaning</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" as-path="64497"
              prefix="198.18.1.0/24 198.18.2.0/24 198.18.4.0/22 198.18.8.0/24 198.18.9.0/24
                      2001:db8:1::/48 2001:db8:2::/48 2001:db8:4::/46 2001:db8:8::/48
                      2001:db8:9::/48"/>

    <!-- An empty UPDATE, an empty MP_UNREACH_NLRI, and attributes with no prefix. -->
    <send from="sender" to="target" type="2">0000 0000</send>
    <send from="sender" to="target" type="2">0000 0006  800F03 0002 01</send>
    <send from="sender" to="target" type="2">
      0000 0014  400101 00  400206 02 01 0000FBF1  400304 0A000101
    </send>
    <expect-session at="target" with="sender" state="up" requirement="rfc4271-6.3-no-nlri"/>

    <!-- Both families withdraw 1, a prefix that is not there, 2, and 4 with its spare bits set. -->
    <send from="sender" to="target" type="2">
      0010  18 C61201  18 C61263  18 C61202  16 C61207
      0022  800F1F 0002 01  30 20010DB80001  30 20010DB80063  30 20010DB80002  2E 20010DB80007
    </send>
    <for-each>
      <case prefix="198.18.1.0/24" rule="rfc7606-5.1-any-combination"/>
      <case prefix="198.18.2.0/24" rule="rfc4271-9-withdraw"/>
      <case prefix="198.18.4.0/22" rule="rfc4271-4.3-trailing-bits"/>
      <case prefix="2001:db8:1::/48" rule="rfc7606-5.1-any-combination"/>
      <case prefix="2001:db8:2::/48" rule="rfc4271-9-withdraw"/>
      <case prefix="2001:db8:4::/46" rule="rfc4271-4.3-trailing-bits"/>
      <expect-withdrawn from="target" to="receiver" prefix="${prefix}" requirement="${rule}"/>
    </for-each>

    <!-- An announcement that also withdraws 2001:db8:8::/48. -->
    <announce from="sender" prefix="2001:db8:a::/48" as-path="64497">
      <attribute type="15">0002 01  30 20010DB80008</attribute>
    </announce>
    <expect from="target" to="receiver" prefix="2001:db8:a::/48"
            requirement="rfc7606-5.1-any-combination"/>
    <expect-withdrawn from="target" to="receiver" prefix="2001:db8:8::/48"
                      requirement="rfc7606-5.1-any-combination"/>

    <announce from="sender" prefix="198.18.8.0/24" as-path="64497 64496">
      <attribute type="1" flags="0x4F"/>
      <attribute type="2" flags="0x4F"/>
    </announce>
    <expect from="target" to="receiver" prefix="198.18.8.0/24" as-path="64500 64497 64496"
            requirement="rfc4271-4.3-unused-flags"/>
    <expect from="target" to="receiver" prefix="198.18.9.0/24" requirement="rfc4271-6.3-no-nlri"/>
    <expect from="target" to="receiver" prefix="2001:db8:9::/48" requirement="rfc4271-6.3-no-nlri"/>
  </steps>
</scenario>
