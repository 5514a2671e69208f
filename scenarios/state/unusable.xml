<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/unusable" since="3">
  <title>An unusable route takes the place of its neighbour's last one, and the next best is chosen</title>
  <description>
    Three neighbours offer the same prefixes by paths of different lengths. In each row one of them
    acts, and 'best' is the path that must then be passed on. Where an unusable route replaces a
    good one, either could wrongly stand, and each would break a rule of its own.
  </description>
  <cases>
    <case name="aspa" reject="aspa-invalid" aspa="true" rule="aspa-5.6-invalid-ineligible"/>
    <case name="origin" reject="origin-invalid" roa="true" rule="rfc6811-3-match"/>
    <case name="otc" roles="true" otc="64499" rule="rfc9234-5-ingress-1"/>
    <case name="loop" tail="64500 64499" rule="rfc4271-9.1.2-loop"/>
    <case name="first-as" head="64511" aspa="true" rule="aspa-5-check-first-as"
          stays-up="rfc7606-7.2-first-as"/>
    <case name="malformed" communities="FBF1 00" rule="rfc7606-7.8-communities"
          stays-up="rfc7606-7.8-communities"/>
  </cases>
  <let name="stays-up" value="rfc4271-8.2.2-establish"/>
  <let name="aspa" value=""/>
  <let name="roa" value=""/>
  <let name="otc" value=""/>
  <let name="communities" value=""/>
  <let name="head" value=""/>
  <let name="tail" value="64499"/>
  <let name="near" value="64497 64496"/>
  <let name="far" value="64498*4 64496"/>
  <let name="farthest" value="64501*7 64496"/>
  <let name="near-bad" value="${head} 64497 ${tail}"/>
  <let name="far-bad" value="${head} 64498*3 ${tail}"/>
  <let name="good" value=""/>
  <let name="bad" value=""/>
  <let name="withdraws" value=""/>
  <let name="down" value=""/>
  <let name="stale" value=""/>
  <let name="unusable" value=""/>
  <let name="then" value="rfc4271-9.1.2-select"/>
  <include file="../shared/three-offers.xml"/>
  <rpki if="${aspa}${roa}">
    <aspa if="${aspa}" customer="64496" providers="64497 64498 64501"/>
    <aspa if="${aspa}" unless="${head}" customer="64499" providers="64505"/>
    <roa if="${roa}" prefix="192.0.2.0/24 2001:db8:1::/48" as="64496"/>
  </rpki>

  <steps>
    <for-each>
      <case from="near" bad="${near-bad}" best="" then="${rule}"/>
      <case from="near" good="${near}" best="${near}"/>
      <case from="near" bad="${near-bad}" best="" stale="${near}" unusable="${near-bad}"/>
      <case from="near" good="${near}" best="${near}"/>
      <case from="farthest" good="${farthest}" best="${near}"/>
      <case from="far" good="${far}" best="${near}"/>
      <case from="far" bad="${far-bad}" best="${near}"/>
      <case from="near" withdraws="true" best="${farthest}" stale="${far}" unusable="${far-bad}"/>
      <case from="far" good="${far}" best="${far}"/>
      <case from="near" good="${near}" best="${near}"/>
      <case from="near" bad="${near-bad}" best="${far}" stale="${near}" unusable="${near-bad}"/>
      <case from="near" withdraws="true" best="${far}" then="rfc4271-9-withdraw"/>
      <case from="far" down="true" best="${farthest}" then="rfc4271-8.2.2-session-loss"/>

      <announce if="${good}" from="${from}" prefix="192.0.2.0/24 2001:db8:1::/48"
                as-path="${good}"/>
      <announce if="${bad}" from="${from}" prefix="192.0.2.0/24 2001:db8:1::/48" as-path="${bad}"
                otc="${otc}">
        <attribute if="${communities}" type="8">${communities}</attribute>
      </announce>
      <withdraw if="${withdraws}" from="${from}" prefix="192.0.2.0/24 2001:db8:1::/48"/>
      <session-down if="${down}" between="${from} target"/>

      <expect-session if="${bad}" at="target" with="${from}" state="up" requirement="${stays-up}"/>
      <for-each>
        <case prefix="192.0.2.0/24"/>
        <case prefix="2001:db8:1::/48"/>
        <either if="${stale}" requirement="rfc4271-9-replace">
          <expect if="${best}" from="target" to="receiver" prefix="${prefix}"
                  as-path="64500 ${best}"/>
          <expect-none unless="${best}" from="target" to="receiver" prefix="${prefix}"/>
          <expect from="target" to="receiver" prefix="${prefix}" as-path="64500 ${unusable}"
                  excuses="true"/>
        </either>
        <either if="${stale}" requirement="${rule}">
          <expect if="${best}" from="target" to="receiver" prefix="${prefix}"
                  as-path="64500 ${best}"/>
          <expect-none unless="${best}" from="target" to="receiver" prefix="${prefix}"/>
          <expect from="target" to="receiver" prefix="${prefix}" as-path="64500 ${stale}"
                  excuses="true"/>
        </either>
        <expect if="${best}" unless="${stale}" from="target" to="receiver" prefix="${prefix}"
                as-path="64500 ${best}" requirement="${then}"/>
        <expect-none unless="${best}${stale}" from="target" to="receiver" prefix="${prefix}"
                     requirement="${then}"/>
      </for-each>
    </for-each>
  </steps>
</scenario>
