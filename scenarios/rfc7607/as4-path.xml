<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7607/as4-path">
  <title>An AS4_PATH with AS 0 is discarded, and the route keeps its AS_PATH</title>
  <let name="sender-four-octet" value="false"/>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496">
      <attribute type="17">02 01 00000000</attribute>
    </announce>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64500 64497 64496"
            requirement="rfc7607-2-as4-path"/>
    <expect-session at="target" with="sender" state="up" since="2"
                    requirement="rfc7607-2-as4-path"/>
  </steps>
</scenario>
