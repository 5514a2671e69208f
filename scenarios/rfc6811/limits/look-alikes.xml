<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6811/limits/look-alikes" since="3">
  <title>A ROA says nothing of the same bits in the other family, or of an AS that only looks the same</title>
  <description>In asdot, 1.64496 agrees with 64496 in its low 16 bits, and 32768.64496 in 31 bits.</description>
  <include file="../../shared/plain-line.xml"/>
  <rpki>
    <roa prefix="2001:db8::/32" max-length="48" as="64496"/>
    <roa prefix="63.255.0.0/20" max-length="32" as="64496"/>
    <roa prefix="198.18.0.0/21" max-length="24" as="64496"/>
    <roa prefix="198.18.8.0/21" max-length="24" as="32768.64496"/>
    <roa prefix="198.18.16.0/24" as="1.0"/>
    <roa prefix="198.18.17.0/24" as="0"/>
    <roa prefix="198.18.18.0/24" as="4294967294"/>
  </rpki>

  <steps>
    <for-each>
      <!-- These have the octets of 2001:db8::/32 and of 63.255.0.0/20. -->
      <case prefix="32.1.13.184/32" origin="64496" state="not-found"/>
      <case prefix="3fff::/24" origin="64496" state="not-found"/>
      <case prefix="198.18.1.0/24" origin="1.64496" state="invalid"/>
      <case prefix="198.18.2.0/24" origin="32768.64496" state="invalid"/>
      <case prefix="198.18.8.0/24" origin="32768.64496" state="valid"/>
      <case prefix="198.18.9.0/24" origin="64496" state="invalid"/>
      <case prefix="198.18.16.0/24" origin="1.0" state="valid"/>
      <case prefix="198.18.17.0/24" origin="1.0" state="invalid"/>
      <case prefix="198.18.18.0/24" origin="4294967294" state="valid"/>
      <announce from="sender" prefix="${prefix}" as-path="64497 ${origin}"/>
      <expect-verdict at="target" from="sender" prefix="${prefix}" origin="${state}"
                      requirement="rfc6811-2-state"/>
    </for-each>
  </steps>
</scenario>
