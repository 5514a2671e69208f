<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/confederation/plain-member">
  <title>Flagged segments are rebuilt as an AS_CONFED_SEQUENCE for a plain member</title>
  <topology>
    <router name="member" as="65001" confederation="64500"/>
    <router name="target" as="65002" confederation="64500" under-test="true"/>
    <router name="plain" as="65003" confederation="64500" bgpsec="false"/>
    <router name="outside" as="64502" bgpsec="false"/>
    <link between="member target"/>
    <link between="target plain"/>
    <link between="target outside"/>
  </topology>

  <steps>
    <announce from="member" prefix="192.0.2.0/24" secure-path="(65001*2 64500*0) 64497"/>
    <expect from="target" to="plain" prefix="192.0.2.0/24" as-path="(65002 65001 65001) 64497"
            requirement="rfc8205-4.4-rebuild"/>
    <expect from="target" to="outside" prefix="192.0.2.0/24" as-path="64500 64497"
            requirement="rfc8205-4.4-rebuild"/>
  </steps>
</scenario>
