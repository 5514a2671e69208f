<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/bad-prefix">
  <title>A prefix that cannot be parsed takes all of the family's routes with it</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497"/>
    <!-- The withdrawal of a /33. -->
    <send from="sender" to="target" type="2">0006 21 C633640000 0000</send>
    <either requirement="rfc7606-5.3-bad-nlri">
      <expect-notification from="target" to="sender" code="3"/>
      <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"/>
    </either>
  </steps>
</scenario>
