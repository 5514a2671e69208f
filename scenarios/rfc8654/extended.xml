<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8654/extended">
  <title>A message of over 4,096 octets is accepted, and goes only to a neighbour that offered to take it</title>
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
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496*1200"/>
    <expect from="target" to="extended" prefix="192.0.2.0/24" length="1202"
            requirement="rfc8654-4-receive"/>
    <expect-none from="target" to="classic" prefix="192.0.2.0/24" requirement="rfc8654-4-send"/>
  </steps>
</scenario>
