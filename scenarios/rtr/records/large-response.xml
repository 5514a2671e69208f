<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/records/large-response" since="3">
  <title>Every record of a response of half a megabyte counts, in whatever pieces it comes</title>
  <cases>
    <case name="version-0" version="0" split="9"/>
    <case name="highest-version" version="2" split="7"/>
  </cases>
  <include file="../../shared/plain-line.xml"/>

  <rpki version="${version}" split="${split}">
    <roa prefix="10.0.0.0/24" count="10000" as="64497"/>
    <roa prefix="2001:db8::/48" count="10000" as="64497"/>
  </rpki>

  <steps>
    <!-- No rule says how soon so much must be in use. -->
    <wait seconds="1.5"/>
    <for-each>
      <case prefix="10.0.0.0/24"/>
      <case prefix="10.20.0.0/24"/>
      <case prefix="10.39.15.0/24"/>
      <case prefix="2001:db8::/48"/>
      <case prefix="2001:db8:270f::/48"/>
      <announce from="sender" prefix="${prefix}"/>
      <expect-verdict at="target" from="sender" prefix="${prefix}" origin="valid"
                      requirement="rfc8210-5.5-whole-response rfc6810-5.5-whole-response"/>
    </for-each>

    <update-rpki>
      <roa prefix="10.0.1.0/24" count="9999" as="64497" withdraw="true"/>
    </update-rpki>
    <for-each>
      <case prefix="10.0.0.0/24" origin="valid"/>
      <case prefix="10.20.0.0/24" origin="not-found"/>
      <case prefix="10.39.15.0/24" origin="not-found"/>
      <announce from="sender" prefix="${prefix}" as-path="64497*2"/>
      <expect-verdict at="target" from="sender" prefix="${prefix}" origin="${origin}"
                      also-shows="rfc6810-5.1-exact-record"
                      requirement="rfc8210-5.5-whole-response rfc6810-5.5-whole-response"/>
    </for-each>

    <!-- A router that objects and reloads would end with the right data too. -->
    <expect-rtr at="target" error="none" dropped="false"
                requirement="rfc8210-5.5-whole-response rfc6810-5.5-whole-response"/>
  </steps>
</scenario>
