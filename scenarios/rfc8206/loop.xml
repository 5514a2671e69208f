<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/loop">
  <title>A path through either of the PE's ASes is a loop</title>
  <description>
    RFC 8206 §5 has the PE act as both ASes with an eBGP hop between them, so check 8 of RFC 8205
    applies to each.
  </description>
  <cases>
    <case name="new-as" as="64500"/>
    <case name="old-as" as="64510"/>
  </cases>
  <include file="../shared/migrating-pe.xml"/>

  <steps>
    <announce from="CE" prefix="203.0.113.0/24" secure-path="64496 64499"/>
    <announce from="CE" prefix="203.0.113.0/24" secure-path="64496 ${as} 64499"/>
    <expect-withdrawn from="PE" to="ISP" prefix="203.0.113.0/24" requirement="rfc8206-5-both-ases"/>
  </steps>
</scenario>
