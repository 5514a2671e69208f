<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/later-copies" since="3">
  <title>Later copies of any attribute are discarded unread, even a malformed or an unknown one</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="198.18.1.0/24" as-path="64497">
      <attribute type="1">01</attribute>
      <attribute type="1" mode="add">02</attribute>
      <attribute type="1" mode="add">03</attribute>
    </announce>
    <announce from="sender" prefix="198.18.2.0/24" as-path="64497">
      <attribute type="200" flags="0xE0">01</attribute>
      <attribute type="200" mode="add">02</attribute>
    </announce>
    <expect from="target" to="receiver" prefix="198.18.1.0/24" requirement="rfc7606-3-duplicate">
      <has-attribute type="1">01</has-attribute>
    </expect>
    <either requirement="rfc7606-3-duplicate">
      <expect from="target" to="receiver" prefix="198.18.2.0/24">
        <has-attribute type="200">01</has-attribute>
      </expect>
      <expect from="target" to="receiver" prefix="198.18.2.0/24" excuses="true">
        <lacks-attribute type="200"/>
      </expect>
    </either>
    <expect-session at="target" with="sender" state="up" requirement="rfc7606-3-duplicate"/>
  </steps>
</scenario>
