<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/attributes" since="3">
  <title>A replacement keeps none of the old route's attributes, and a change in one is passed on</title>
  <let name="customer" value="target"/>
  <let name="provider" value="neighbour"/>
  <let name="otc" value=""/>
  <let name="origin" value="00"/>
  <let name="extras" value=""/>
  <include file="../shared/neighbour.xml"/>

  <steps>
    <!-- The path never changes. -->
    <for-each>
      <case otc="64496" sent-otc="64496" origin="02" extras="true"/>
      <case sent-otc="absent"/>
      <case otc="64499" sent-otc="64499"/>
      <case otc="64496" sent-otc="64496"/>
      <case otc="64496" sent-otc="64496" origin="01"/>
      <announce from="neighbour" prefix="192.0.2.0/24 2001:db8:1::/48" as-path="64497 64499 64496"
                otc="${otc}">
        <attribute type="1">${origin}</attribute>
        <attribute if="${extras}" type="6"/>
        <attribute if="${extras}" type="7">0000FBF0 C0000201</attribute>
        <attribute if="${extras}" type="200" flags="0xC0">CAFE</attribute>
      </announce>
      <for-each>
        <case prefix="192.0.2.0/24"/>
        <case prefix="2001:db8:1::/48"/>
        <expect unless="${extras}" from="target" to="downstream" prefix="${prefix}"
                otc="${sent-otc}" requirement="rfc4271-9-replace">
          <has-attribute type="1">${origin}</has-attribute>
          <lacks-attribute type="6"/>
          <lacks-attribute type="7"/>
          <lacks-attribute type="200"/>
        </expect>
      </for-each>
    </for-each>
  </steps>
</scenario>
