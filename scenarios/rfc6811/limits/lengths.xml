<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6811/limits/lengths" since="3">
  <title>A ROA ends exactly at its prefix's edges and at its maximum length</title>
  <include file="../../shared/plain-line.xml"/>
  <rpki>
    <roa prefix="198.18.16.0/20" max-length="23" as="64496"/>
    <roa prefix="198.51.100.0/24" as="64496"/>
    <roa prefix="192.0.2.0/24" max-length="32" as="64496"/>
    <roa prefix="203.0.113.129/32" as="64496"/>
    <roa prefix="2001:db8:10::/45" max-length="47" as="64496"/>
    <roa prefix="2001:db8:20::/48" as="64496"/>
    <roa prefix="2001:db8:30::/48" max-length="128" as="64496"/>
    <roa prefix="2001:db8:40::81/128" as="64496"/>
    <roa prefix="2001:db8:50:0:8000::/65" max-length="97" as="64496"/>
  </rpki>

  <steps>
    <for-each>
      <!-- One bit shorter; the ROA's own length; its maximum, first and last; one bit longer. -->
      <case ipv4="198.18.0.0/19" ipv6="2001:db8:10::/44" state="not-found"/>
      <case ipv4="198.18.16.0/20" ipv6="2001:db8:10::/45" state="valid"/>
      <case ipv4="198.18.16.0/23" ipv6="2001:db8:10::/47" state="valid"/>
      <case ipv4="198.18.30.0/23" ipv6="2001:db8:16::/47" state="valid"/>
      <case ipv4="198.18.16.0/24" ipv6="2001:db8:10::/48" state="invalid"/>
      <case ipv4="198.18.31.255/32" ipv6="2001:db8:17:ffff::1/128" state="invalid"/>
      <!-- Just below and just above, within the same octet. -->
      <case ipv4="198.18.14.0/23" ipv6="2001:db8:e::/47" state="not-found"/>
      <case ipv4="198.18.32.0/23" ipv6="2001:db8:18::/47" state="not-found"/>
      <!-- A maximum that is the ROA's own length. -->
      <case ipv4="198.51.100.0/24" ipv6="2001:db8:20::/48" state="valid"/>
      <case ipv4="198.51.100.0/25" ipv6="2001:db8:20::/49" state="invalid"/>
      <!-- A maximum that is the whole address. -->
      <case ipv4="192.0.2.254/31" ipv6="2001:db8:30::fe/127" state="valid"/>
      <case ipv4="192.0.2.255/32" ipv6="2001:db8:30::ff/128" state="valid"/>
      <!-- A ROA for one address. -->
      <case ipv4="203.0.113.129/32" ipv6="2001:db8:40::81/128" state="valid"/>
      <case ipv4="203.0.113.128/32" ipv6="2001:db8:40::80/128" state="not-found"/>
      <case ipv4="203.0.113.128/31" ipv6="2001:db8:40::80/127" state="not-found"/>
      <!-- Bits beyond the first 64. -->
      <case ipv4="" ipv6="2001:db8:50:0:8000::/97" state="valid"/>
      <case ipv4="" ipv6="2001:db8:50:0:8000::/98" state="invalid"/>
      <case ipv4="" ipv6="2001:db8:50::/65" state="not-found"/>
      <announce from="sender" prefix="${ipv4} ${ipv6}" as-path="64497 64496"/>
      <expect-verdict if="${ipv4}" at="target" from="sender" prefix="${ipv4}" origin="${state}"
                      requirement="rfc6811-2-state"/>
      <expect-verdict at="target" from="sender" prefix="${ipv6}" origin="${state}"
                      requirement="rfc6811-2-state"/>
    </for-each>
  </steps>
</scenario>
