<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6793/confederation" since="3">
  <title>Confederation segments have no place in an AS4_PATH, received or sent</title>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="65001" confederation="64500" under-test="true" bgpsec="false"/>
    <router name="member" as="65002" confederation="64500" bgpsec="false"/>
    <link between="sender target">
      <end router="sender" four-octet="false"/>
    </link>
    <link between="target member">
      <end router="member" four-octet="false"/>
    </link>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 65536"/>
    <expect from="target" to="member" prefix="192.0.2.0/24"
            requirement="rfc6793-4.2.2-no-confed-segments">
      <has-attribute type="17">02 02 0000FBF1 00010000</has-attribute>
    </expect>

    <!-- (65010) 65536 -->
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497 23456">
      <attribute type="17">03 01 0000FDF2  02 01 00010000</attribute>
    </announce>
    <expect from="target" to="member" prefix="198.51.100.0/24" as-path="(65001) 64497 65536"
            requirement="rfc6793-6-confed-segments"/>
  </steps>
</scenario>
