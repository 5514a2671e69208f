<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/not-revived" since="3">
  <title>A rejected route that has since gone does not come back when the RPKI would allow it</title>
  <cases>
    <case name="aspa" aspa="true" in="aspa-5.6-keep-invalid"/>
    <case name="origin" aspa="false" in="rfc6811-4-revalidate"/>
  </cases>
  <let name="reject" value="${name}-invalid"/>
  <include file="../shared/three-offers.xml"/>
  <include file="../shared/disputed-origin.xml"/>

  <steps>
    <!-- Route 1 is rejected by a change in the RPKI, and the others on arrival. -->
    <include file="../shared/authorize.xml"/>
    <announce from="near" prefix="198.18.1.0/24 2001:db8:1::/48" as-path="64497 64499"/>
    <include file="../shared/revoke.xml"/>
    <for-each>
      <case n="2" from="near" as="64497"/>
      <case n="3" from="near" as="64497"/>
      <case n="4" from="near" as="64497"/>
      <case n="5" from="near" as="64497"/>
      <case n="6" from="near" as="64497"/>
      <case n="7" from="far" as="64498"/>
      <case n="8" from="farthest" as="64501"/>
      <case n="9" from="near" as="64497"/>
      <announce from="${from}" prefix="198.18.${n}.0/24 2001:db8:${n}::/48" as-path="${as} 64499"/>
    </for-each>

    <withdraw from="near" prefix="198.18.1.0/24 2001:db8:1::/48 198.18.2.0/24 2001:db8:2::/48"/>
    <announce from="near" prefix="198.18.3.0/24 2001:db8:3::/48" as-path="64497 64510"/>
    <announce from="near" prefix="198.18.4.0/24 2001:db8:4::/48" as-path="64497 64500 64499"/>
    <announce from="near" prefix="198.18.5.0/24 2001:db8:5::/48" as-path="64497 64499">
      <attribute type="8">FBF1 00</attribute>
    </announce>
    <announce from="near" prefix="198.18.6.0/24 2001:db8:6::/48" as-path="64497*3 64496"/>
    <session-down between="far target"/>
    <session-down between="farthest target"/>
    <withdraw from="farthest" prefix="198.18.8.0/24 2001:db8:8::/48"/>
    <session-up between="farthest target"/>
    <include file="../shared/authorize.xml"/>

    <for-each>
      <case net="198.18." end=".0/24"/>
      <case net="2001:db8:" end="::/48"/>
      <for-each>
        <case n="1" rule="rfc4271-9-withdraw"/>
        <case n="2" rule="rfc4271-9-withdraw"/>
        <case n="3" rule="rfc4271-9-replace"/>
        <case n="4" rule="rfc4271-9-replace"/>
        <case n="5" rule="rfc7606-7.8-communities"/>
        <case n="7" rule="rfc4271-8.2.2-session-loss"/>
        <case n="8" rule="rfc4271-8.2.2-session-loss"/>
        <expect-none from="target" to="receiver" prefix="${net}${n}${end}" requirement="${rule}"/>
      </for-each>
      <expect from="target" to="receiver" prefix="${net}6${end}" as-path="64500 64497*3 64496"
              requirement="rfc4271-9-replace"/>
      <!-- Only the route that was left alone comes back. -->
      <expect from="target" to="receiver" prefix="${net}9${end}" requirement="${in}"/>
    </for-each>
  </steps>
</scenario>
