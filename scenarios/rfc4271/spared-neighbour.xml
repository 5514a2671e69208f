<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/spared-neighbour" since="3">
  <title>A neighbour that is spared a path through its own AS loses the route that this replaces</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64500 64497 64496"
            requirement="rfc4271-9.2-advertise"/>

    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64502 64496"/>
    <either requirement="rfc4271-9.1.3-withdraw">
      <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"/>
      <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64500 64497 64502 64496"/>
    </either>
  </steps>
</scenario>
