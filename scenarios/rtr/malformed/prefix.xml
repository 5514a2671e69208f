<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/malformed/prefix" since="3">
  <title>A Prefix PDU of the wrong length is not used</title>
  <cases>
    <case name="ipv4-long" prefix="192.0.2.0/24" size="24" length=""/>
    <case name="ipv6-short" prefix="2001:db8::/32" size="20" length=""/>
    <case name="ipv6-long" prefix="2001:db8::/32" size="36" length="" version="0"/>
    <case name="length-0" prefix="192.0.2.0/24" size="" length="0"/>
    <case name="length-7" prefix="192.0.2.0/24" size="" length="7"/>
    <case name="length-largest" prefix="192.0.2.0/24" size="" length="4294967295"/>
  </cases>
  <let name="version" value="2"/>
  <include file="../../shared/plain-line.xml"/>

  <rpki version="${version}"/>

  <steps>
    <send-pdu to="target" size="${size}" length="${length}">
      <roa prefix="${prefix}" as="64497"/>
    </send-pdu>
    <announce from="sender" prefix="${prefix}"/>
    <expect-verdict at="target" from="sender" prefix="${prefix}" origin="not-found"
                    requirement="rfc8210-5.1-length rfc6810-5.1-length"/>
    <include file="../../shared/rtr-objection.xml"/>
  </steps>
</scenario>
