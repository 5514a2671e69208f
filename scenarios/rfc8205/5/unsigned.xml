<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/unsigned">
  <title>A route with no signatures is unsigned, and is not dropped as Not Valid</title>
  <let name="reject" value="bgpsec-not-valid"/>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="unsigned"
                    requirement="rfc8205-2.2-accept-unsigned"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" signatures="absent"
            requirement="rfc8205-4.1-unsigned-stays-unsigned"/>
  </steps>
</scenario>
