<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/back-and-forth" since="3">
  <title>The choice among routes follows the RPKI as a change is made, undone and made again</title>
  <cases>
    <case name="aspa" aspa="true" in="aspa-5.6-keep-invalid" out="aspa-5.2-authorized"
          rejects="aspa-5.6-invalid-ineligible"/>
    <case name="origin" aspa="false" in="rfc6811-4-revalidate" out="rfc6811-4-revalidate"
          rejects="rfc6811-3-match"/>
  </cases>
  <let name="reject" value="${name}-invalid"/>
  <let name="authorize" value=""/>
  <let name="revoke" value=""/>
  <include file="../shared/three-offers.xml"/>
  <include file="../shared/disputed-origin.xml"/>

  <steps>
    <!-- 1 has one route. In 2 the shortest is in dispute, in 3 two are, and in 4 the longest is. -->
    <announce from="near" as-path="64497 64499"
              prefix="198.18.1.0/24 198.18.2.0/24 198.18.3.0/24
                      2001:db8:1::/48 2001:db8:2::/48 2001:db8:3::/48"/>
    <announce from="near" prefix="198.18.4.0/24 2001:db8:4::/48" as-path="64497 64496"/>
    <announce from="far" prefix="198.18.2.0/24 2001:db8:2::/48" as-path="64498*2 64496"/>
    <announce from="far" as-path="64498*2 64499"
              prefix="198.18.3.0/24 198.18.4.0/24 2001:db8:3::/48 2001:db8:4::/48"/>
    <announce from="farthest" prefix="198.18.3.0/24 2001:db8:3::/48" as-path="64501*3 64496"/>

    <for-each>
      <case rule="${rejects}"/>
      <case authorize="true" rule="${in}"/>
      <case revoke="true" rule="${out}"/>
      <case authorize="true" rule="${in}"/>
      <include if="${authorize}" file="../shared/authorize.xml"/>
      <include if="${revoke}" file="../shared/revoke.xml"/>
      <for-each>
        <case net="198.18." end=".0/24"/>
        <case net="2001:db8:" end="::/48"/>
        <for-each if="${authorize}">
          <case n="1"/>
          <case n="2"/>
          <case n="3"/>
          <expect from="target" to="receiver" prefix="${net}${n}${end}" as-path="64500 64497 64499"
                  requirement="${rule}"/>
        </for-each>
        <expect-none unless="${authorize}" from="target" to="receiver" prefix="${net}1${end}"
                     requirement="${rule}"/>
        <expect unless="${authorize}" from="target" to="receiver" prefix="${net}2${end}"
                as-path="64500 64498*2 64496" requirement="${rule}"/>
        <expect unless="${authorize}" from="target" to="receiver" prefix="${net}3${end}"
                as-path="64500 64501*3 64496" requirement="${rule}"/>
      </for-each>
    </for-each>

    <!-- Routes that were not the best have been judged again too, in both directions. -->
    <withdraw from="near" prefix="198.18.3.0/24"/>
    <expect from="target" to="receiver" prefix="198.18.3.0/24" as-path="64500 64498*2 64499"
            requirement="${in}"/>
    <include file="../shared/revoke.xml"/>
    <withdraw from="near" prefix="198.18.4.0/24 2001:db8:4::/48"/>
    <expect-withdrawn from="target" to="receiver" prefix="198.18.4.0/24" requirement="${out}"/>
    <expect-withdrawn from="target" to="receiver" prefix="2001:db8:4::/48" requirement="${out}"/>
  </steps>
</scenario>
