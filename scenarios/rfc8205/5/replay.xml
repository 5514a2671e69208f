<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/replay" since="3">
  <title>The signatures of a Valid route are not valid on any other</title>
  <description>
    Each forgery has the very octets of signatures that the router has just verified, so a router
    that remembers them by less than all that they cover takes it for Valid.
  </description>
  <let name="at" value=""/>
  <let name="from" value="sender"/>
  <let name="path" value="64497 64498 64496"/>

  <topology>
    <router name="sender" as="64497"/>
    <router name="other" as="64499"/>
    <router name="target" as="64500" under-test="true"/>
    <link between="sender target"/>
    <link between="other target"/>
  </topology>

  <steps>
    <for-each>
      <case prefix="192.0.2.0/24"/>
      <case prefix="2001:db8:0:1::/64"/>
      <case prefix="2001:db8::1/128"/>
      <case prefix="198.18.1.0/24"/>
      <case prefix="198.18.2.0/24"/>
      <case prefix="198.18.3.0/24"/>
      <case prefix="198.18.4.0/24"/>
      <case prefix="198.18.5.0/24"/>
      <case prefix="198.18.6.0/24"/>
      <case prefix="198.18.7.0/24"/>
      <announce from="sender" prefix="${prefix}" secure-path="${path}"/>
      <expect-verdict at="target" from="sender" prefix="${prefix}" bgpsec="valid"
                      requirement="rfc8205-5.2-algorithm"/>
    </for-each>
    <withdraw from="sender" prefix="198.18.7.0/24"/>

    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <!-- Another prefix, length or family -->
        <case prefix="198.51.100.0/24" fault="replayed" value="192.0.2.0/24"/>
        <case prefix="192.0.3.0/24" fault="replayed" value="192.0.2.0/24"/>
        <case prefix="192.0.2.0/23" fault="replayed" value="192.0.2.0/24"/>
        <case prefix="192.0.2.0/25" fault="replayed" value="192.0.2.0/24"/>
        <case prefix="c000:200::/24" fault="replayed" value="192.0.2.0/24"/>
        <case prefix="2001:db8:0:2::/64" fault="replayed" value="2001:db8:0:1::/64"/>
        <case prefix="2001:db8::/128" fault="replayed" value="2001:db8::1/128"/>
        <!-- Only the older signatures, with sound ones over them -->
        <case prefix="203.0.113.0/25" fault="replayed" at="64498" value="192.0.2.0/24"/>
        <case prefix="203.0.113.128/25" fault="replayed" at="64496" value="192.0.2.0/24"/>
        <!-- The same prefix, with another pCount, flag or target -->
        <case prefix="198.18.1.0/24" fault="changed-pcount" value="2"/>
        <case prefix="198.18.2.0/24" fault="changed-pcount" at="64498" value="0"/>
        <case prefix="198.18.3.0/24" fault="changed-pcount" at="64496" value="129"/>
        <case prefix="198.18.4.0/24" fault="changed-flags" value="0x01"/>
        <case prefix="198.18.5.0/24" fault="changed-flags" at="64496" value="0x40"/>
        <case prefix="198.18.6.0/24" path="64497 64496" fault="wrong-target" at="64496"
              value="64498"/>
        <case prefix="198.18.7.0/24" from="other" path="64499 64498 64496" fault="wrong-target"
              at="64498" value="64497"/>

        <announce if="${sending}" from="${from}" prefix="${prefix}" secure-path="${path}">
          <fault kind="${fault}" at="${at}" value="${value}"/>
        </announce>
        <expect-verdict unless="${sending}" at="target" from="${from}" prefix="${prefix}"
                        bgpsec="not-valid" requirement="rfc8205-5.2-algorithm"/>
      </for-each>
    </for-each>

    <!-- Nor does a forgery spoil the genuine route, before or after it. -->
    <announce from="sender" prefix="198.18.1.0/24 198.18.6.0/24" secure-path="${path}"/>
    <for-each>
      <case prefix="192.0.2.0/24"/>
      <case prefix="198.18.1.0/24"/>
      <case prefix="198.18.6.0/24"/>
      <expect-verdict at="target" from="sender" prefix="${prefix}" bgpsec="valid"
                      requirement="rfc8205-5.2-algorithm"/>
    </for-each>
  </steps>
</scenario>
