<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7705/modes">
  <title>Local AS, with and without No Prepend Inbound and Replace Old AS</title>
  <cases>
    <case name="local-as-alone" no-prepend="false" replace-as="false" in="64510 64496"
          other-in="64496" out="64510 64500" in-rule="prepend-inbound"
          to-others-rule="rfc4271-5.1.2-own-as-first" out-rule="prepend-outbound"/>
    <case name="no-prepend" no-prepend="true" replace-as="false" in="64496" other-in="64510 64496"
          out="64510 64500" in-rule="no-prepend" to-others-rule="rfc7705-3.3-global-to-others"
          out-rule="prepend-outbound"/>
    <case name="replace-as" no-prepend="false" replace-as="true" in="64510 64496" other-in="64496"
          out="64510" in-rule="prepend-inbound" to-others-rule="rfc4271-5.1.2-own-as-first"
          out-rule="replace-as"/>
    <case name="no-prepend-replace-as" no-prepend="true" replace-as="true" in="64496"
          other-in="64510 64496" out="64510" in-rule="no-prepend"
          to-others-rule="rfc7705-3.3-global-to-others" out-rule="replace-as"/>
  </cases>
  <let name="bgpsec" value="false"/>
  <include file="../shared/migrating-pe.xml"/>

  <steps>
    <announce from="CE" prefix="192.0.2.0/24"/>
    <announce from="ISP" prefix="198.51.100.0/24"/>

    <expect-open from="PE" to="CE" as="64510" requirement="rfc7705-3.3-open-with-local-as"/>
    <expect-open from="PE" to="ISP" as="64500" requirement="rfc7705-3.3-by-neighbour"/>
    <expect from="PE" to="core" prefix="192.0.2.0/24" as-path="${in}"
            requirement="rfc7705-3.3-${in-rule}"/>
    <!-- When the local AS is added is left open, so another eBGP neighbour may or may not see it. -->
    <either requirement="${to-others-rule}">
      <expect from="PE" to="ISP" prefix="192.0.2.0/24" as-path="64500 ${in}"/>
      <expect from="PE" to="ISP" prefix="192.0.2.0/24" as-path="64500 ${other-in}"/>
    </either>
    <expect from="PE" to="CE" prefix="198.51.100.0/24" as-path="${out} 64505"
            requirement="rfc7705-3.3-${out-rule}"/>
    <either if="${no-prepend}" since="2" requirement="rfc7705-3.3-no-prepend">
      <expect from="PE" to="ISP" prefix="192.0.2.0/24" as-path="64500 64496"/>
      <expect from="PE" to="ISP" prefix="192.0.2.0/24" as-path="64496" excuses="true"/>
    </either>
  </steps>
</scenario>
