<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/transit">
  <title>A transit AS adds its segment, and signs the path to the next AS</title>
  <cases>
    <case name="ipv4" prefix="203.0.113.0/24"/>
    <case name="ipv6" prefix="2001:db8:1::/48"/>
  </cases>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="${prefix}" secure-path="64497 65536*2 64496"/>

    <expect from="target" to="receiver" prefix="${prefix}" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"
            also-shows="rfc8205-4.2-signed-octets"/>
    <either requirement="rfc8205-4.2-construct"
            also-shows="rfc8205-4.2-add-signature rfc8205-4.2-segment-as
                        rfc8205-4.2-no-pcount-zero rfc8205-3.1-flags-sent-zero">
      <expect from="target" to="receiver" prefix="${prefix}" secure-path="64500 64497 65536*2 64496"
              signatures="valid"/>
      <expect from="target" to="receiver" prefix="${prefix}" as-path="64500 64497 65536*2 64496"
              signatures="absent" excuses="true"/>
    </either>
    <expect from="target" to="receiver" prefix="${prefix}"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"
            also-shows="rfc8205-3-no-as-path rfc8205-4.1-mp-reach">
      <has-attribute type="33" flags="0x80"/>
      <has-attribute type="14"/>
      <lacks-attribute type="2"/>
    </expect>
  </steps>
</scenario>
