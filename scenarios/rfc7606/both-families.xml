<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/both-families" since="3">
  <title>One UPDATE may announce both families, and an error in it withdraws both</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="198.18.2.0/24 2001:db8:2::/48" as-path="64497"/>

    <!-- The second has communities of three octets. -->
    <send from="sender" to="target" type="2">
      0000
      0033  800E1C 0002 01 10 FD000001000000000000000000000001 00  30 20010DB80001
            400101 00  400206 02 01 0000FBF1  400304 0A000101
      18 C61201
    </send>
    <send from="sender" to="target" type="2">
      0000
      0039  800E1C 0002 01 10 FD000001000000000000000000000001 00  30 20010DB80002
            400101 00  400206 02 01 0000FBF1  400304 0A000101  C00803 FBF000
      18 C61202
    </send>
    <expect-session at="target" with="sender" state="up" requirement="rfc7606-7.8-communities"/>
    <for-each>
      <case good="198.18.1.0/24" bad="198.18.2.0/24"/>
      <case good="2001:db8:1::/48" bad="2001:db8:2::/48"/>
      <expect from="target" to="receiver" prefix="${good}"
              requirement="rfc7606-5.1-any-combination"/>
      <expect-withdrawn from="target" to="receiver" prefix="${bad}"
                        requirement="rfc7606-2-every-route"/>
    </for-each>
  </steps>
</scenario>
