<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/leak/types">
  <title>The leaks of RFC 7908 are stopped at the first AS that verifies</title>
  <description>
    The leaker learns the route from the origin's provider and passes it to the verifier, against
    its relation to both.
  </description>
  <cases>
    <case name="1-hairpin" from-provider="true" to-provider="true" providers="64499 64500"/>
    <case name="2-lateral" from-provider="false" to-provider="false" providers="0"/>
    <case name="3-provider-to-peer" from-provider="true" to-provider="false" providers="64499"/>
    <case name="4-peer-to-provider" from-provider="false" to-provider="true" providers="64500"/>
  </cases>

  <topology>
    <router name="origin" as="64496"/>
    <router name="transit" as="64499"/>
    <router name="leaker" as="64497" leaks="true"/>
    <router name="verifier" as="64500" under-test="true" reject="aspa-invalid"/>
    <router name="customer" as="64502"/>

    <link customer="origin" provider="transit"/>
    <link if="${from-provider}" customer="leaker" provider="transit"/>
    <link unless="${from-provider}" peers="leaker transit"/>
    <link if="${to-provider}" customer="leaker" provider="verifier"/>
    <link unless="${to-provider}" peers="leaker verifier"/>
    <link customer="customer" provider="verifier"/>
  </topology>

  <rpki>
    <aspa customer="64496" providers="64499"/>
    <aspa customer="64499" providers="0"/>
    <aspa customer="64497" providers="${providers}"/>
  </rpki>

  <steps>
    <announce from="origin" prefix="203.0.113.0/24 2001:db8:1::/48"/>
    <announce from="leaker" prefix="198.51.100.0/24"/>

    <expect from="leaker" to="verifier" prefix="203.0.113.0/24" as-path="64497 64499 64496"
            requirement="rfc4271-5.1.2-own-as-first"/>
    <expect-verdict at="verifier" from="leaker" prefix="203.0.113.0/24" aspa="invalid"
                    requirement="aspa-5.4-upstream"/>
    <either requirement="aspa-6.2-both-families">
      <expect-verdict at="verifier" from="leaker" prefix="2001:db8:1::/48" aspa="invalid"/>
      <expect-verdict at="verifier" from="leaker" prefix="203.0.113.0/24" aspa="valid"
                      excuses="true"/>
      <expect-verdict at="verifier" from="leaker" prefix="203.0.113.0/24" aspa="unknown"
                      excuses="true"/>
    </either>
    <expect-none from="verifier" to="customer" prefix="203.0.113.0/24"
                 requirement="aspa-5.6-invalid-ineligible"/>
    <expect from="verifier" to="customer" prefix="198.51.100.0/24" as-path="64500 64497"
            requirement="rfc4271-9.2-advertise"/>
  </steps>
</scenario>
