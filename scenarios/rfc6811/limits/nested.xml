<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6811/limits/nested" since="3">
  <title>Any one covering ROA makes a route Valid, but two cannot do it between them</title>
  <description>RTRlib (issue 99) and GoBGP (issue 1202) looked at the longest covering ROA alone.</description>
  <include file="../../shared/plain-line.xml"/>
  <rpki>
    <roa prefix="198.18.0.0/16" max-length="24" as="64496"/>
    <roa prefix="198.18.0.0/18" max-length="20" as="64498"/>
    <roa prefix="198.18.0.0/20" max-length="24" as="64499"/>
    <roa prefix="198.18.0.0/21" max-length="32" as="0"/>
    <roa prefix="198.18.0.0/22" max-length="24" as="64510"/>
    <roa prefix="198.18.4.0/22" as="64496"/>
    <roa prefix="198.18.64.0/24" as="64511"/>
    <roa prefix="2001:db8::/32" max-length="48" as="64496"/>
    <roa prefix="2001:db8::/42" max-length="44" as="64498"/>
    <roa prefix="2001:db8::/44" max-length="48" as="64499"/>
    <roa prefix="2001:db8::/45" max-length="128" as="0"/>
    <roa prefix="2001:db8::/46" max-length="48" as="64510"/>
    <roa prefix="2001:db8:4::/46" as="64496"/>
    <roa prefix="2001:db8:40::/48" as="64511"/>
  </rpki>

  <steps>
    <for-each>
      <!-- Matched by the outermost, by one inside, and by the innermost, with AS 0 among them. -->
      <case ipv4="198.18.0.0/24" ipv6="2001:db8::/48" origin="64496" state="valid"/>
      <case ipv4="198.18.1.0/24" ipv6="2001:db8:1::/48" origin="64499" state="valid"/>
      <case ipv4="198.18.2.0/24" ipv6="2001:db8:2::/48" origin="64510" state="valid"/>
      <case ipv4="198.18.0.0/21" ipv6="2001:db8::/45" origin="64496" state="valid"/>
      <!-- Too long for its origin's inner ROA, but not for the outer one. -->
      <case ipv4="198.18.4.0/24" ipv6="2001:db8:4::/48" origin="64496" state="valid"/>
      <!-- One ROA has the origin, and another the length. -->
      <case ipv4="198.18.3.0/24" ipv6="2001:db8:3::/48" origin="64498" state="invalid"/>
      <case ipv4="198.18.0.0/25" ipv6="2001:db8::/49" origin="64496" state="invalid"/>
      <!-- Its origin's ROA is beside it, or within it. -->
      <case ipv4="198.18.5.0/24" ipv6="2001:db8:5::/48" origin="64510" state="invalid"/>
      <case ipv4="198.18.64.0/23" ipv6="2001:db8:40::/47" origin="64511" state="invalid"/>
      <!-- The ROA just before it does not cover it; one far before does. -->
      <case ipv4="198.18.65.0/24" ipv6="2001:db8:41::/48" origin="64496" state="valid"/>
      <announce from="sender" prefix="${ipv4} ${ipv6}" as-path="64497 ${origin}"/>
      <expect-verdict at="target" from="sender" prefix="${ipv4}" origin="${state}"
                      requirement="rfc6811-2-state"/>
      <expect-verdict at="target" from="sender" prefix="${ipv6}" origin="${state}"
                      requirement="rfc6811-2-state"/>
    </for-each>
  </steps>
</scenario>
