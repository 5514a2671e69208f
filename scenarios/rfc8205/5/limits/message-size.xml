<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/limits/message-size" since="3">
  <title>A signed UPDATE of the largest size is Valid, and goes on only where it fits</title>
  <cases>
    <case name="4096" size="4096" extended="false"/>
    <case name="65535" size="65535" extended="true"/>
  </cases>

  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <router name="plain" as="64503" bgpsec="false"/>
    <link between="sender target" extended-messages="${extended}"/>
    <link between="target receiver" extended-messages="${extended}"/>
    <link between="target plain"/>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 198.51.100.0/24" secure-path="64497"/>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64498 64496">
      <fault kind="message-size" value="${size}"/>
    </announce>
    <!-- Small while it is signed, but over 5,000 octets as an AS_PATH -->
    <announce from="sender" prefix="198.51.100.0/24"
              secure-path="64497*255 64498*255 64499*255 64511*255 64496*255"/>

    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm"/>
    <!-- The older route must not be left standing. -->
    <either requirement="rfc8205-4.1-message-size">
      <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"/>
      <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64500 64497 64498 64496"/>
    </either>
    <expect-withdrawn from="target" to="plain" prefix="198.51.100.0/24"
                      requirement="rfc8205-4.1-message-size"/>
    <!-- A router may set a limit of its own on the length of a path. -->
    <either requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed">
      <expect from="target" to="receiver" prefix="198.51.100.0/24" length="1276"
              signatures="valid"/>
      <expect-none from="target" to="receiver" prefix="198.51.100.0/24" excuses="true"/>
    </either>
  </steps>
</scenario>
