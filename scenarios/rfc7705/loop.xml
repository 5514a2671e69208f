<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7705/loop">
  <title>A path through the global AS is a loop on a legacy session too</title>
  <let name="bgpsec" value="false"/>
  <include file="../shared/migrating-pe.xml"/>

  <steps>
    <announce from="CE" prefix="192.0.2.0/24" as-path="64496 64499"/>
    <announce from="CE" prefix="192.0.2.0/24" as-path="64496 64500 64499"/>
    <expect-withdrawn from="PE" to="core" prefix="192.0.2.0/24" requirement="rfc7705-3.3-loop"/>
  </steps>
</scenario>
