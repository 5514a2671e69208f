<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7705/ibgp">
  <title>iBGP under a local AS is ordinary iBGP: no prepend, and LOCAL_PREF</title>
  <description>FRR (issue 21474) and GoBGP (issue 1867) have treated such a session as eBGP.</description>
  <cases>
    <case name="old-as-only" neighbour="64510" dual-as="false" rule="open-with-either"/>
    <case name="either-as-old-neighbour" neighbour="64510" dual-as="true" rule="accept-either"/>
    <case name="either-as-new-neighbour" neighbour="64500" dual-as="true" rule="accept-either"/>
  </cases>

  <topology>
    <router name="internal" as="${neighbour}" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="ISP" as="64505" bgpsec="false"/>
    <link between="internal target">
      <end router="target" local-as="64510" dual-as="${dual-as}"/>
    </link>
    <link between="target ISP"/>
  </topology>

  <steps>
    <announce from="internal" prefix="192.0.2.0/24" as-path="64496"/>
    <announce from="ISP" prefix="198.51.100.0/24"/>

    <expect-session at="target" with="internal" state="up" requirement="rfc7705-4.2-${rule}"/>
    <expect-open from="target" to="ISP" as="64500" requirement="rfc7705-4.2-by-neighbour"/>
    <expect from="target" to="internal" prefix="198.51.100.0/24" as-path="64505"
            requirement="rfc7705-4.2-native-ibgp rfc4271-5.1.5-local-pref">
      <has-attribute type="5"/>
    </expect>
    <expect from="target" to="ISP" prefix="192.0.2.0/24" as-path="64500 64496"
            requirement="rfc7705-4.2-native-ibgp"/>
  </steps>
</scenario>
