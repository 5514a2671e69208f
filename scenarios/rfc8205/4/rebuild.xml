<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/rebuild">
  <title>A plain neighbour gets an AS_PATH rebuilt with pCount copies of each AS</title>
  <cases>
    <case name="prepends" path="64497*3 64496*2" rebuilt="64497*3 64496*2"/>
    <case name="hidden-as" path="64497 64498*0 64496" rebuilt="64497 64496"/>
    <case name="four-octet" path="64497 4200000000" rebuilt="64497 4200000000"/>
    <case name="pcount-sum-over-255" path="64497*200 64496*255" rebuilt="64497*200 64496*255"/>
  </cases>
  <let name="receiver-bgpsec" value="false"/>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="${path}"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64500 ${rebuilt}"
            signatures="absent" requirement="rfc8205-4.4-rebuild"/>
  </steps>
</scenario>
