<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/unassigned-flags">
  <title>Unassigned flags are hashed and otherwise ignored</title>
  <include file="../../shared/line.xml"/>

  <steps>
    <!-- A router that gets this plain route wrong too is not blamed for the rule under test. -->
    <announce from="sender" prefix="203.0.113.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496">
      <fault kind="flags" at="64496" value="0x21"/>
    </announce>
    <either requirement="rfc8205-3.1-flags-ignored">
      <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="valid"/>
      <expect-verdict at="target" from="sender" prefix="203.0.113.0/24" bgpsec="not-valid"
                      excuses="true"/>
    </either>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
    <expect-session at="target" with="sender" state="up" since="2"
                    requirement="rfc8205-3.1-flags-ignored"/>
  </steps>
</scenario>
