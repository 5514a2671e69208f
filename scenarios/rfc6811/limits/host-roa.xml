<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6811/limits/host-roa" since="3">
  <title>A ROA for one address does not cover the prefix that is one bit shorter</title>
  <cases>
    <case name="ipv4" first="192.0.2.0" second="192.0.2.2" host="32" pair="31"/>
    <case name="ipv6" first="2001:db8::" second="2001:db8::2" host="128" pair="127"/>
  </cases>
  <include file="../../shared/plain-line.xml"/>
  <rpki>
    <roa prefix="${first}/${host}" as="64497"/>
    <roa prefix="${second}/${host}" as="64496"/>
  </rpki>

  <steps>
    <for-each>
      <case prefix="${first}/${pair}" verdict="not-found"/>
      <case prefix="${second}/${pair}" verdict="not-found"/>
      <case prefix="${first}/${host}" verdict="valid"/>
      <announce from="sender" prefix="${prefix}" as-path="64497"/>
      <expect-verdict at="target" from="sender" prefix="${prefix}" origin="${verdict}"
                      requirement="rfc6811-2-state"/>
    </for-each>
  </steps>
</scenario>
