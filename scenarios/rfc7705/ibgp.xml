<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7705/ibgp">
  <title>iBGP under a local AS is ordinary iBGP: no prepend, and LOCAL_PREF</title>
  <description>FRR (issue 21474) and GoBGP (issue 1867) have treated such a session as eBGP.</description>
  <cases>
    <case name="old-as-only" neighbour="64510" dual-as="false"
          session-rule="rfc4271-8.2.2-establish" open-rule="rfc4271-4.2-own-as"
          inward-rule="rfc4271-5.1.2-ibgp-unchanged" outward-rule="rfc4271-5.1.2-own-as-first"/>
    <case name="either-as-old-neighbour" neighbour="64510" dual-as="true"/>
    <case name="either-as-new-neighbour" neighbour="64500" dual-as="true"/>
  </cases>
  <!-- RFC 7705 §4.2 is about a router that takes either AS. With one AS, this is plain RFC 4271. -->
  <let name="session-rule" value="rfc7705-4.2-accept-either"/>
  <let name="open-rule" value="rfc7705-4.2-by-neighbour"/>
  <let name="inward-rule" value="rfc7705-4.2-native-ibgp"/>
  <let name="outward-rule" value="rfc7705-4.2-native-ibgp"/>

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

    <expect-session at="target" with="internal" state="up" requirement="${session-rule}"/>
    <expect-open from="target" to="ISP" as="64500" requirement="${open-rule}"/>
    <expect from="target" to="internal" prefix="198.51.100.0/24" as-path="64505" since="2"
            requirement="${inward-rule}"/>
    <expect from="target" to="ISP" prefix="192.0.2.0/24" as-path="64500 64496"
            requirement="${outward-rule}"/>
    <expect from="target" to="internal" prefix="198.51.100.0/24" since="2"
            requirement="rfc4271-5.1.5-local-pref">
      <has-attribute type="5"/>
    </expect>
    <either if="${dual-as}" since="2" requirement="rfc7705-4.2-open-with-either">
      <expect-open from="target" to="internal" as="64500"/>
      <expect-open from="target" to="internal" as="64510"/>
    </either>
  </steps>
</scenario>
