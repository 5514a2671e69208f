<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8654/extended">
  <title>A message of 65,535 octets is accepted, and a large route goes only to a neighbour that offered to take it</title>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="extended" as="64502" bgpsec="false"/>
    <router name="classic" as="64503" bgpsec="false"/>
    <link between="sender target" extended-messages="true"/>
    <link between="target extended" extended-messages="true"/>
    <link between="target classic"/>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497">
      <attribute type="200" size="4200" flags="0xC0"/>
    </announce>
    <expect from="target" to="extended" prefix="192.0.2.0/24" since="2"
            requirement="rfc8654-4-receive"/>
    <either since="2" requirement="rfc8654-4-send">
      <expect-none from="target" to="classic" prefix="192.0.2.0/24"/>
      <expect from="target" to="classic" prefix="192.0.2.0/24">
        <lacks-attribute type="200"/>
      </expect>
    </either>
    <expect-session at="target" with="sender" state="up" since="2" requirement="rfc8654-4-receive"/>

    <!-- An unknown attribute fills the message to the last octet. -->
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497">
      <attribute type="201" size="65484" flags="0x80"/>
    </announce>
    <expect-session at="target" with="sender" state="up" since="2" requirement="rfc8654-4-receive"/>
  </steps>
</scenario>
