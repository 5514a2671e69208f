<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/blocks/only-unknown">
  <title>A route with no supported block goes on unsigned, if at all</title>
  <include file="../../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496">
      <fault kind="algorithm" value="2"/>
    </announce>
    <either requirement="rfc8205-4.2-no-supported-block">
      <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64500 64497 64496"
              signatures="absent"/>
      <expect-none from="target" to="receiver" prefix="192.0.2.0/24"/>
    </either>
    <expect-session at="target" with="sender" state="up" since="2"
                    requirement="rfc8205-5.2-unsupported-algorithm"/>
  </steps>
</scenario>
