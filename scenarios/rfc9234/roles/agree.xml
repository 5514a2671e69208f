<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/roles/agree">
  <title>The role is advertised, and a neighbour with the matching one is accepted</title>
  <cases>
    <case name="provider" customer="neighbour" provider="target" role="03"/>
    <case name="customer" customer="target" provider="neighbour" role="00"/>
    <case name="peer" peers="neighbour target" role="04"/>
    <case name="rs-client" route-server="neighbour" client="target" role="01"/>
    <case name="route-server" route-server="target" client="neighbour" role="02"/>
  </cases>
  <let name="roles" value="true"/>
  <include file="../../shared/neighbour.xml"/>

  <steps>
    <expect-open from="target" to="neighbour" has="role-${name}"
                 requirement="rfc9234-4.1-advertise-role" also-shows="rfc9234-4.1-one-role"/>
    <expect-session at="target" with="neighbour" state="up"
                    requirement="rfc9234-4.2-matching-roles"/>
  </steps>
</scenario>
