<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/late-neighbour" since="3">
  <title>A neighbour that comes late, or comes back, finds the table and the RPKI as they are now</title>
  <cases>
    <case name="aspa" aspa="true" in="aspa-5.6-keep-invalid" out="aspa-5.2-authorized"
          rejects="aspa-5.6-invalid-ineligible"/>
    <case name="origin" aspa="false" in="rfc6811-4-revalidate" out="rfc6811-4-revalidate"
          rejects="rfc6811-3-match"/>
  </cases>
  <let name="reject" value="${name}-invalid"/>
  <include file="../shared/three-offers.xml"/>
  <include file="../shared/disputed-origin.xml"/>

  <steps>
    <session-down between="receiver target"/>
    <for-each>
      <case net="198.18." end=".0/24"/>
      <case net="2001:db8:" end="::/48"/>
      <announce from="near" prefix="${net}1${end} ${net}2${end}" as-path="64497 64510"/>
      <announce from="near" prefix="${net}3${end}" as-path="64497 64499"/>
      <announce from="near" prefix="${net}4${end}" as-path="64497 64496"/>
      <announce from="farthest" prefix="${net}5${end}" as-path="64501 64499"/>
    </for-each>
    <announce from="far" prefix="198.18.2.0/24 2001:db8:2::/48" as-path="64498*2 64496"/>
    <withdraw from="near" prefix="198.18.4.0/24 2001:db8:4::/48"/>
    <include file="../shared/authorize.xml"/>
    <session-up between="receiver target"/>
    <for-each>
      <case net="198.18." end=".0/24"/>
      <case net="2001:db8:" end="::/48"/>
      <expect-none from="target" to="receiver" prefix="${net}1${end}" requirement="${rejects}"/>
      <expect from="target" to="receiver" prefix="${net}2${end}" as-path="64500 64498*2 64496"
              requirement="${rejects}"/>
      <expect from="target" to="receiver" prefix="${net}3${end}" requirement="${in}"/>
      <expect-none from="target" to="receiver" prefix="${net}4${end}"
                   requirement="rfc4271-9-withdraw"/>
    </for-each>

    <!-- The RPKI changes while a sender is away, and it returns with the same routes. -->
    <session-down between="farthest target"/>
    <include file="../shared/revoke.xml"/>
    <session-up between="farthest target"/>
    <expect-none from="target" to="receiver" prefix="198.18.5.0/24" requirement="${rejects}"/>
    <expect-none from="target" to="receiver" prefix="2001:db8:5::/48" requirement="${rejects}"/>
    <expect-none from="target" to="receiver" prefix="198.18.3.0/24" requirement="${out}"/>

    <!-- The receiver is owed the whole table each time, though it has had it before. -->
    <session-down between="receiver target"/>
    <session-up between="receiver target"/>
    <expect from="target" to="receiver" prefix="198.18.2.0/24" requirement="rfc4271-9.2-advertise"/>
    <expect from="target" to="receiver" prefix="2001:db8:2::/48"
            requirement="rfc4271-9.2-advertise"/>
    <expect-none from="target" to="receiver" prefix="2001:db8:3::/48" requirement="${out}"/>
  </steps>
</scenario>
