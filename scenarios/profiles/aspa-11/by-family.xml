<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="profiles/aspa-11/by-family" profile="aspa-11">
  <title>Under draft -11 each family has its own ASPAs, and an Invalid route is rejected unasked</title>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <aspa customer="64496" family="ipv4" providers="64497"/>
    <aspa customer="64496" family="ipv6" providers="64499"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 2001:db8:1::/48" as-path="64497 64496"/>

    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="valid"
                    requirement="aspa11-4-by-family"/>
    <expect-verdict at="target" from="sender" prefix="2001:db8:1::/48" aspa="invalid"
                    requirement="aspa11-4-by-family"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" requirement="rfc4271-9.2-advertise"/>
    <expect-none from="target" to="receiver" prefix="2001:db8:1::/48"
                 requirement="aspa11-6-reject"/>
  </steps>
</scenario>
