<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/plain-island">
  <title>Signatures end at an island of plain BGP, and do not start again behind it</title>
  <topology>
    <router name="origin" as="64496"/>
    <router name="before" as="64497" under-test="true"/>
    <router name="island" as="64498" bgpsec="false"/>
    <router name="behind" as="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <link between="origin before"/>
    <link between="before island"/>
    <link between="island behind"/>
    <link between="behind receiver"/>
  </topology>

  <steps>
    <announce from="origin" prefix="192.0.2.0/24"/>

    <expect from="origin" to="before" prefix="192.0.2.0/24" signatures="valid"
            requirement="rfc8205-4.2-construct"/>
    <expect from="before" to="island" prefix="192.0.2.0/24" as-path="64497 64496"
            signatures="absent" requirement="rfc8205-4.4-rebuild"/>
    <expect from="behind" to="receiver" prefix="192.0.2.0/24" as-path="64500 64498 64497 64496"
            signatures="absent" requirement="rfc8205-4.1-unsigned-stays-unsigned"/>
  </steps>
</scenario>
