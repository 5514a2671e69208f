<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc5065/plain">
  <title>Confederation segments are added inside, and do not leave</title>
  <topology>
    <router name="member" as="65001" confederation="64500" bgpsec="false"/>
    <router name="target" as="65002" confederation="64500" under-test="true" bgpsec="false"/>
    <router name="outside" as="64502" bgpsec="false"/>
    <link between="member target"/>
    <link between="target outside"/>
  </topology>

  <steps>
    <announce from="member" prefix="192.0.2.0/24" as-path="(65001) 64497"/>
    <announce from="outside" prefix="198.51.100.0/24"/>
    <expect from="target" to="outside" prefix="192.0.2.0/24" as-path="64500 64497"
            requirement="rfc5065-4.1-identifier" also-shows="rfc5065-4.1-segments-stay-inside"/>
    <expect from="target" to="member" prefix="198.51.100.0/24" as-path="(65002) 64502"
            requirement="rfc5065-4.1-member-segment"/>
  </steps>
</scenario>
