<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/prepend">
  <title>Prepending sets pCount in one segment</title>
  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <link between="sender target"/>
    <link between="target receiver">
      <end router="target" prepend="3"/>
    </link>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" length="4" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" secure-path="64500*3 64497"
            requirement="rfc8205-4.2-one-segment-to-prepend rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
