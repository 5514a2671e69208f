<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/unknown-attribute">
  <title>An unknown transitive attribute is passed on as partial, if at all</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497">
      <attribute type="200" flags="0xC0">CAFE</attribute>
    </announce>
    <either requirement="rfc4271-5-pass-unknown">
      <expect from="target" to="receiver" prefix="192.0.2.0/24">
        <has-attribute type="200" flags="0xE0">CAFE</has-attribute>
      </expect>
      <expect from="target" to="receiver" prefix="192.0.2.0/24" excuses="true">
        <lacks-attribute type="200"/>
      </expect>
      <expect-none from="target" to="receiver" prefix="192.0.2.0/24" excuses="true"/>
    </either>
  </steps>
</scenario>
