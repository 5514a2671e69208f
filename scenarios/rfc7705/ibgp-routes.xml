<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7705/ibgp-routes" since="3">
  <title>Routes of an iBGP neighbour in the old AS are chosen and passed on as iBGP routes</title>
  <cases>
    <case name="old-as-only" dual-as="false" prefer="rfc4271-5.1.5-prefer"
          inside="rfc4271-9.2-advertise"/>
    <case name="either-as" dual-as="true"/>
  </cases>
  <!-- RFC 7705 §4.2 is about a router that takes either AS. With one AS, the usual rules apply. -->
  <let name="prefer" value="rfc7705-4.2-native-ibgp"/>
  <let name="inside" value="rfc7705-4.2-native-ibgp"/>

  <topology>
    <router name="native" as="64500" bgpsec="false"/>
    <router name="legacy" as="64510" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="ISP" as="64505" bgpsec="false"/>
    <link between="legacy target">
      <end router="target" local-as="64510" dual-as="${dual-as}"/>
    </link>
    <link between="native target"/>
    <link between="target ISP"/>
  </topology>

  <steps>
    <!-- Its LOCAL_PREF wins a prefix with the longer path, and loses one with the shorter. -->
    <announce from="legacy" prefix="198.18.1.0/24" as-path="64498 64496" local-pref="300"/>
    <announce from="native" prefix="198.18.1.0/24" as-path="64496" local-pref="200"/>
    <announce from="legacy" prefix="198.18.2.0/24" as-path="64496" local-pref="10"/>
    <announce from="native" prefix="198.18.2.0/24" as-path="64498 64496" local-pref="20"/>
    <announce from="legacy" prefix="198.18.3.0/24" as-path="64496"/>
    <announce from="native" prefix="198.18.4.0/24" as-path="64496"/>
    <announce from="ISP" prefix="198.18.5.0/24" as-path="64505" communities="no-export"/>
    <announce from="legacy" prefix="198.18.6.0/24" as-path="64496"/>
    <announce from="native" prefix="198.18.6.0/24" as-path="64499"/>

    <expect-best at="target" from="legacy" prefix="198.18.1.0/24" requirement="${prefer}"/>
    <expect-best at="target" from="native" prefix="198.18.2.0/24" requirement="${prefer}"/>
    <expect from="target" to="legacy" prefix="198.18.5.0/24" requirement="${inside}"/>
    <!-- No other text says that the two neighbours are inside one AS. -->
    <expect-none if="${dual-as}" from="target" to="native" prefix="198.18.3.0/24"
                 requirement="rfc7705-4.2-native-ibgp"/>
    <expect-none if="${dual-as}" from="target" to="legacy" prefix="198.18.4.0/24"
                 requirement="rfc7705-4.2-native-ibgp"/>
    <!-- Neither route is external, so the lower identifier decides. -->
    <expect-best if="${dual-as}" at="target" from="native" prefix="198.18.6.0/24"
                 requirement="rfc7705-4.2-native-ibgp"/>
  </steps>
</scenario>
