<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/trailing-bits">
  <title>Trailing bits of the prefix are hashed as zero, however they came</title>
  <include file="../../shared/line.xml"/>

  <steps>
    <!-- A router that gets this plain route wrong too is not blamed for the rule under test. -->
    <announce from="sender" prefix="203.0.113.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="192.0.2.128/25" secure-path="64497 64496">
      <fault kind="trailing-bits"/>
    </announce>
    <announce from="sender" prefix="198.51.100.128/25" secure-path="64497 64496">
      <fault kind="signed-trailing-bits"/>
    </announce>

    <either requirement="rfc8205-5.2-trailing-bits">
      <expect-verdict at="target" from="sender" prefix="192.0.2.128/25" bgpsec="valid"/>
      <expect-verdict at="target" from="sender" prefix="203.0.113.0/24" bgpsec="not-valid"
                      excuses="true"/>
    </either>
    <expect-verdict at="target" from="sender" prefix="198.51.100.128/25" bgpsec="not-valid"
                    requirement="rfc8205-5.2-trailing-bits"/>
    <either requirement="rfc8205-4.2-trailing-bits rfc8205-4.1-signed-stays-signed">
      <expect from="target" to="receiver" prefix="192.0.2.128/25" signatures="valid"/>
      <expect from="target" to="receiver" prefix="203.0.113.0/24" signatures="not-valid"
              excuses="true"/>
    </either>
  </steps>
</scenario>
