<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/2/combinations">
  <title>Each direction and family is signed only where the neighbour's capability agrees</title>
  <description>
    The name of a case says what the neighbour offers: s to send, r to receive, and the family.
  </description>
  <cases>
    <case name="none" offer="none"/>
    <case name="s4" offer="send-ipv4" in4="true"/>
    <case name="s6" offer="send-ipv6" in6="true"/>
    <case name="s4-s6" offer="send-ipv4 send-ipv6" in4="true" in6="true"/>
    <case name="r4" offer="receive-ipv4" out4="true"/>
    <case name="s4-r4" offer="send-ipv4 receive-ipv4" in4="true" out4="true"/>
    <case name="s6-r4" offer="send-ipv6 receive-ipv4" in6="true" out4="true"/>
    <case name="s4-s6-r4" offer="send-ipv4 send-ipv6 receive-ipv4" in4="true" in6="true"
          out4="true"/>
    <case name="r6" offer="receive-ipv6" out6="true"/>
    <case name="s4-r6" offer="send-ipv4 receive-ipv6" in4="true" out6="true"/>
    <case name="s6-r6" offer="send-ipv6 receive-ipv6" in6="true" out6="true"/>
    <case name="s4-s6-r6" offer="send-ipv4 send-ipv6 receive-ipv6" in4="true" in6="true"
          out6="true"/>
    <case name="r4-r6" offer="receive-ipv4 receive-ipv6" out4="true" out6="true"/>
    <case name="s4-r4-r6" offer="send-ipv4 receive-ipv4 receive-ipv6" in4="true" out4="true"
          out6="true"/>
    <case name="s6-r4-r6" offer="send-ipv6 receive-ipv4 receive-ipv6" in6="true" out4="true"
          out6="true"/>
    <case name="s4-s6-r4-r6" offer="send-ipv4 send-ipv6 receive-ipv4 receive-ipv6" in4="true"
          in6="true" out4="true" out6="true"/>
  </cases>
  <let name="in4" value="false"/>
  <let name="in6" value="false"/>
  <let name="out4" value="false"/>
  <let name="out6" value="false"/>

  <topology>
    <router name="neighbour" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="far" as="64502"/>
    <link between="neighbour target">
      <end router="neighbour" bgpsec="${offer}"/>
    </link>
    <link between="target far"/>
  </topology>

  <steps>
    <announce from="neighbour" prefix="192.0.2.0/24 2001:db8:1::/48"/>
    <announce from="far" prefix="198.51.100.0/24 2001:db8:2::/48"/>

    <for-each>
      <case signed="${in4}" to="far" prefix="192.0.2.0/24"
            unsigned-rule="rfc8205-4.1-unsigned-stays-unsigned"/>
      <case signed="${in6}" to="far" prefix="2001:db8:1::/48"
            unsigned-rule="rfc8205-4.1-unsigned-stays-unsigned"/>
      <case signed="${out4}" to="neighbour" prefix="198.51.100.0/24"
            unsigned-rule="rfc8205-2.2-only-if-negotiated"/>
      <case signed="${out6}" to="neighbour" prefix="2001:db8:2::/48"
            unsigned-rule="rfc8205-2.2-only-if-negotiated"/>

      <expect if="${signed}" from="target" to="${to}" prefix="${prefix}" signatures="valid"
              requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
      <expect unless="${signed}" from="target" to="${to}" prefix="${prefix}" signatures="absent"
              requirement="${unsigned-rule}"/>
    </for-each>
  </steps>
</scenario>
