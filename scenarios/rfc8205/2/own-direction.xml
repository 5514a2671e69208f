<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/2/own-direction" needs="bgpsec">
  <title>A router that offers only to receive sends nothing signed</title>
  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <link between="sender target"/>
    <link between="target receiver">
      <end router="target" bgpsec="receive"/>
    </link>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64500 64497"
            signatures="absent" requirement="rfc8205-2.2-only-if-negotiated"/>
  </steps>
</scenario>
