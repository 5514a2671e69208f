<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/hidden-own-as">
  <title>The router's own AS with pCount 0 is no loop (check 8)</title>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64500*0 64496"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64500 64497 64496"
            requirement="rfc8205-5.2-check-8" also-shows="rfc8205-5-use-secure-path"/>
  </steps>
</scenario>
