<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/whole-update" since="3">
  <title>Treat-as-withdraw takes every prefix of the UPDATE, whatever else is in it</title>
  <include file="../shared/six-senders.xml"/>

  <steps>
    <announce from="s1" prefix="198.18.1.0/24 198.18.2.0/24 198.18.3.0/24 198.18.4.0/24"/>
    <announce from="s2" prefix="2001:db8:1::/48 2001:db8:2::/48"/>
    <announce from="s3" prefix="198.18.5.0/24"/>
    <announce from="s4" prefix="198.18.6.0/24"/>
    <announce from="s5" prefix="198.18.7.0/24"/>
    <announce from="s6" prefix="198.18.8.0/24"/>

    <!-- Communities of three octets: with a withdrawal and three prefixes; before MP_REACH_NLRI. -->
    <send from="s1" to="target" type="2">
      0004  18 C61204
      001A  400101 00  400206 02 01 0000FBF9  400304 0A000101  C00803 FBF000
      18 C61201  18 C61202  18 C61203
    </send>
    <expect-session at="target" with="s1" state="up" requirement="rfc7606-7.8-communities"/>
    <send from="s2" to="target" type="2">
      0000
      0039  400101 00  400206 02 01 0000FBFA  C00803 FBF000
            800E23 0002 01 10 20010DB8FFFF00000000000000000001 00  30 20010DB80001  30 20010DB80002
    </send>
    <expect-session at="target" with="s2" state="up" requirement="rfc7606-5.1-any-combination"/>

    <!-- Too little is left for another attribute: two octets, or three with Extended Length. -->
    <send from="s3" to="target" type="2">
      0000 0016  400101 00  400206 02 01 0000FBFB  400304 0A000101  C0C8  18 C61205
    </send>
    <expect-session at="target" with="s3" state="up" requirement="rfc7606-4-underrun"/>
    <send from="s4" to="target" type="2">
      0000 0017  400101 00  400206 02 01 0000FBFC  400304 0A000101  D0C800  18 C61206
    </send>
    <expect-session at="target" with="s4" state="up" requirement="rfc7606-4-underrun"/>

    <!-- An error that calls only for a discard, after the graver one and before it. -->
    <announce from="s5" prefix="198.18.7.0/24" as-path="64509 64496">
      <attribute type="8">FBF0 00</attribute>
      <attribute type="7">FBF0</attribute>
    </announce>
    <expect-session at="target" with="s5" state="up" requirement="rfc7606-3-strongest"/>
    <announce from="s6" prefix="198.18.8.0/24" as-path="64510 64496">
      <attribute type="7">FBF0</attribute>
      <attribute type="8">FBF0 00</attribute>
    </announce>
    <expect-session at="target" with="s6" state="up" requirement="rfc7606-3-strongest"/>

    <for-each>
      <case prefix="198.18.1.0/24" rule="7.8-communities"/>
      <case prefix="198.18.2.0/24" rule="2-every-route"/>
      <case prefix="198.18.3.0/24" rule="2-every-route"/>
      <case prefix="198.18.4.0/24" rule="2-every-route"/>
      <case prefix="2001:db8:1::/48" rule="2-every-route"/>
      <case prefix="2001:db8:2::/48" rule="2-every-route"/>
      <case prefix="198.18.5.0/24" rule="4-underrun"/>
      <case prefix="198.18.6.0/24" rule="4-underrun"/>
      <case prefix="198.18.7.0/24" rule="3-strongest"/>
      <case prefix="198.18.8.0/24" rule="3-strongest"/>
      <expect-withdrawn from="target" to="receiver" prefix="${prefix}"
                        requirement="rfc7606-${rule}"/>
    </for-each>
  </steps>
</scenario>
