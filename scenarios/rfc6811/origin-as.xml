<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6811/origin-as" since="3">
  <title>The origin is the last AS of the last segment, whoever sends the path and however long it is</title>
  <description>A router may refuse a path for its length, and RFC 9774 has it drop an AS_SET.</description>
  <let name="from" value="customer"/>
  <let name="may-drop" value=""/>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="customer" as="64497" bgpsec="false"/>
    <router name="provider" as="64498" bgpsec="false"/>
    <router name="peer" as="64503" bgpsec="false"/>
    <router name="server" as="64501" bgpsec="false"/>
    <router name="internal" as="64500" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link customer="customer" provider="target"/>
    <link customer="target" provider="provider"/>
    <link peers="peer target"/>
    <link route-server="server" client="target"/>
    <link between="internal target"/>
    <link customer="receiver" provider="target"/>
  </topology>
  <rpki>
    <roa prefix="198.18.49.0/24" as="0"/>
    <roa prefix="198.18.0.0/20" max-length="24" as="64496"/>
    <roa prefix="198.18.16.0/20" max-length="24" as="64497"/>
    <roa prefix="198.18.32.0/20" max-length="24" as="64500"/>
  </rpki>

  <steps>
    <for-each>
      <case n="0" path="64497 64496*3" state="valid"/>
      <case n="2" path="64497 64496 64499" state="invalid"/>
      <case n="3" path="64497*255 64496" state="valid" may-drop="true"/>
      <case n="4" path="64497*254 64496 64499" state="invalid" may-drop="true"/>
      <case n="5" path="64497 {64498 64499} 64496" state="valid" may-drop="true"/>
      <case n="6" from="provider" path="64498 64499" state="invalid"/>
      <case n="7" from="peer" path="64503 64499" state="invalid"/>
      <case n="8" from="server" path="64496" state="valid"/>
      <case n="9" from="server" path="64499" state="invalid"/>
      <case n="16" path="64497" state="valid"/>
      <case n="17" path="64497 64496" state="invalid"/>
      <!-- With no origin it matches nothing: not the AS before the set, not AS 0, not our own. -->
      <case n="1" path="64497 64496 {64499}" state="invalid" may-drop="true"/>
      <case n="49" path="64497 {64499}" state="invalid" may-drop="true"/>
      <case n="32" path="64497 {64499}" state="invalid" may-drop="true"/>
      <case n="48" path="64497 {64499}" state="not-found" may-drop="true"/>
      <announce from="${from}" prefix="198.18.${n}.0/24" as-path="${path}"/>
      <expect-verdict unless="${may-drop}" at="target" from="${from}" prefix="198.18.${n}.0/24"
                      origin="${state}" requirement="rfc6811-2-origin-as"/>
      <either if="${may-drop}" requirement="rfc6811-2-origin-as">
        <expect-verdict at="target" from="${from}" prefix="198.18.${n}.0/24" origin="${state}"/>
        <expect-none from="target" to="receiver" prefix="198.18.${n}.0/24" excuses="true"/>
      </either>
    </for-each>

    <!-- An empty path has our own AS for its origin. A router need not validate on iBGP. -->
    <for-each>
      <case n="33" path="empty" state="valid" rule="own-origin"/>
      <case n="10" path="empty" state="invalid" rule="own-origin"/>
      <case n="11" path="64499 64496" state="valid" rule="origin-as"/>
      <case n="34" path="64499 64496" state="invalid" rule="origin-as"/>
      <announce from="internal" prefix="198.18.${n}.0/24" as-path="${path}"/>
      <either requirement="rfc6811-2-${rule}">
        <expect-verdict at="target" from="internal" prefix="198.18.${n}.0/24" origin="${state}"/>
        <expect-verdict at="target" from="internal" prefix="198.18.${n}.0/24" origin="not-found"
                        excuses="true"/>
      </either>
    </for-each>
  </steps>
</scenario>
