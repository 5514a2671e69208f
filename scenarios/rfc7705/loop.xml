<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7705/loop">
  <title>A migrating router still detects a loop through the AS that a session presents</title>
  <description>
    RFC 7705 does not say whether the global AS is a loop on a legacy session, so that is not tested.
  </description>
  <let name="bgpsec" value="false"/>
  <include file="../shared/migrating-pe.xml"/>

  <steps>
    <announce from="ISP" prefix="198.51.100.0/24" as-path="64505 64499"/>
    <announce from="ISP" prefix="192.0.2.0/24 198.51.100.0/24" as-path="64505 64500 64499"/>

    <expect-none from="PE" to="core" prefix="192.0.2.0/24" since="2"
                 requirement="rfc4271-9.1.2-loop"/>
    <either since="2" requirement="rfc4271-9-replace">
      <expect-withdrawn from="PE" to="core" prefix="198.51.100.0/24"/>
      <expect from="PE" to="core" prefix="198.51.100.0/24" as-path="64505 64500 64499"/>
    </either>
  </steps>
</scenario>
