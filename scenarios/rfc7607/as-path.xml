<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7607/as-path">
  <title>AS 0 in a path withdraws the route</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 0 64496"/>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc7607-2-as-path" also-shows="rfc7607-2-never-send"/>
    <expect-session at="target" with="sender" state="up" requirement="rfc7607-2-as-path"/>
  </steps>
</scenario>
