<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6793/either-width" since="3" fixed="numbers split-sequences">
  <title>An AS_PATH that would parse at either width is read as the session has agreed</title>
  <description>
    With two-octet ASes it has two segments. The same octets are also one segment of two four-octet
    ASes, which a router that guesses the width would pass on.
  </description>
  <let name="sender-four-octet" value="false"/>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64498">
      <attribute type="2">02 02 FBF1 FBF2  02 01 FBF0</attribute>
    </announce>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64500 64497 64498 64496"
            requirement="rfc4271-4.3-two-octet-path"/>
  </steps>
</scenario>
