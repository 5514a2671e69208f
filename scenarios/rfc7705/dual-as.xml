<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7705/dual-as">
  <title>With dual AS the session falls back to the AS that the customer expects, and only the old one migrates</title>
  <cases>
    <case name="customer-in-the-past" customer-expects="64510" rule="rfc7705-3.3-replace-as"/>
    <case name="customer-has-moved" customer-expects="64500" rule="rfc7705-3.3-dual-as-no-rewrite"/>
  </cases>
  <let name="bgpsec" value="false"/>
  <let name="dual-as" value="true"/>
  <include file="../shared/migrating-pe.xml"/>

  <steps>
    <announce from="ISP" prefix="198.51.100.0/24"/>
    <expect-open from="PE" to="CE" as="${customer-expects}" requirement="rfc7705-3.3-dual-as"/>
    <expect from="PE" to="CE" prefix="198.51.100.0/24" as-path="${customer-expects} 64505"
            requirement="${rule}"/>
    <expect-session at="PE" with="CE" state="up" since="2" requirement="rfc7705-3.3-dual-as"/>
  </steps>
</scenario>
