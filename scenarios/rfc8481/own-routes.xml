<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8481/own-routes" since="3">
  <title>A router validates the routes that it originates, and again when a ROA changes</title>
  <description>FRR 16483 and 21302 were about a router's own routes.</description>
  <cases>
    <case name="at-origination" own="true" egress="false" rule="rfc8481-4-own-routes"/>
    <case name="at-egress" own="false" egress="true" rule="rfc8893-3-egress-policy"/>
  </cases>

  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject-own="${own}"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="target receiver">
      <end router="target" reject-egress="${egress}"/>
    </link>
  </topology>

  <steps>
    <announce from="target"
              prefix="192.0.2.0/24 2001:db8:1::/48 198.51.100.0/24 2001:db8:2::/48 203.0.113.0/24"/>

    <!-- A daemon originates its routes as it starts. ROAs that were there from the start would reach
         it now before that, and now after. -->
    <update-rpki>
      <roa prefix="192.0.2.0/24" as="64500"/>
      <roa prefix="2001:db8:1::/48" as="64500"/>
      <roa prefix="198.51.100.0/24" as="64496"/>
      <roa prefix="2001:db8:2::/47" as="64500"/>
    </update-rpki>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" requirement="rfc8481-4-own-as"/>
    <expect from="target" to="receiver" prefix="2001:db8:1::/48" requirement="rfc8481-4-own-as"/>
    <expect from="target" to="receiver" prefix="203.0.113.0/24" requirement="rfc4271-9.2-advertise"/>
    <expect-withdrawn from="target" to="receiver" prefix="198.51.100.0/24"
                      requirement="rfc6811-4-revalidate" also-shows="${rule}"/>
    <expect-withdrawn from="target" to="receiver" prefix="2001:db8:2::/48"
                      requirement="rfc6811-4-revalidate" also-shows="${rule}"/>

    <update-rpki>
      <roa prefix="198.51.100.0/24" as="64500"/>
    </update-rpki>
    <expect from="target" to="receiver" prefix="198.51.100.0/24" requirement="rfc6811-4-revalidate"/>
  </steps>
</scenario>
