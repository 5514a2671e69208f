<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/first-as">
  <title>A path that does not start with the neighbour's AS is Invalid, and withdraws the route</title>
  <description>rustbgpd (issue 1735) exempted a route server's clients, not the server.</description>
  <cases>
    <case name="customer" customer="neighbour" provider="target" rule="aspa-5.4-upstream"/>
    <case name="provider" customer="target" provider="neighbour" rule="aspa-5.5-downstream"/>
    <case name="client" route-server="target" client="neighbour" rule="aspa-5.4-upstream"/>
  </cases>
  <include file="../shared/neighbour.xml"/>

  <rpki>
    <aspa customer="64496" providers="64497"/>
  </rpki>

  <steps>
    <announce from="neighbour" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <announce from="neighbour" prefix="192.0.2.0/24" as-path="64496"/>

    <expect-verdict at="target" from="neighbour" prefix="192.0.2.0/24" aspa="invalid"
                    requirement="${rule}"/>
    <expect-withdrawn from="target" to="downstream" prefix="192.0.2.0/24"
                      requirement="aspa-5-check-first-as" also-shows="aspa-5-first-as-withdraw"/>
    <expect-session at="target" with="neighbour" state="up" requirement="rfc7606-7.2-first-as"
                    also-shows="aspa-5-first-as-withdraw"/>
  </steps>
</scenario>
