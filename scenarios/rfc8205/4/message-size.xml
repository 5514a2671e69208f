<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/message-size">
  <title>A route that its new signature makes too large goes only where it fits</title>
  <cases>
    <case name="4096" extended="false"/>
    <case name="extended" extended="true"/>
  </cases>

  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <link between="sender target"/>
    <link between="target receiver" extended-messages="${extended}"/>
  </topology>

  <steps>
    <!-- About 4,055 octets. A hop adds about 99. -->
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497">
      <attribute type="200" size="3900"/>
    </announce>

    <expect if="${extended}" from="target" to="receiver" prefix="192.0.2.0/24" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
    <either unless="${extended}" requirement="rfc8205-4.1-message-size">
      <expect-none from="target" to="receiver" prefix="192.0.2.0/24"/>
      <expect from="target" to="receiver" prefix="192.0.2.0/24" signatures="absent"/>
      <expect from="target" to="receiver" prefix="192.0.2.0/24" excuses="true">
        <lacks-attribute type="200"/>
      </expect>
    </either>
  </steps>
</scenario>
