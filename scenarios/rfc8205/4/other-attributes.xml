<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/other-attributes" since="3">
  <title>The other attributes of a signed route are handled as those of any route</title>
  <description>
    No signature covers them, so a new UPDATE may differ from the last in these alone.
  </description>

  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <router name="plain" as="64503" bgpsec="false"/>
    <link between="sender target"/>
    <link between="target receiver"/>
    <link between="target plain"/>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496">
      <attribute type="200">CAFE</attribute>
    </announce>
    <announce from="sender" prefix="198.51.100.0/24" secure-path="64497 64496">
      <attribute type="17">02 01 00010000</attribute>
    </announce>

    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm"/>
    <for-each>
      <case to="receiver"/>
      <case to="plain"/>
      <expect from="target" to="${to}" prefix="192.0.2.0/24" requirement="rfc4271-5-pass-unknown">
        <has-attribute type="200" flags="0xE0">CAFE</has-attribute>
      </expect>
      <expect from="target" to="${to}" prefix="198.51.100.0/24" as-path="64500 64497 64496"
              requirement="rfc6793-4.1-discard-as4-attributes">
        <lacks-attribute type="17"/>
      </expect>
    </for-each>
  </steps>
</scenario>
