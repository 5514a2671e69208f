<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/before-during-after">
  <title>A PE goes through the whole migration, and its customer's paths stay Valid and no longer</title>
  <topology>
    <router name="CE" as="64496"/>
    <router name="PE-1" as="64510" under-test="true"/>
    <router name="PE-2" as="64500"/>
    <router name="ISP" as="64505"/>
    <link between="CE PE-1"/>
    <link between="PE-1 PE-2"/>
    <link between="PE-2 ISP"/>
  </topology>

  <steps>
    <announce from="CE" prefix="192.0.2.0/24"/>
    <announce from="ISP" prefix="198.51.100.0/24"/>
    <expect from="PE-1" to="PE-2" prefix="192.0.2.0/24" secure-path="64510 64496" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
    <expect from="PE-1" to="CE" prefix="198.51.100.0/24" secure-path="64510 64500 64505"
            signatures="valid" requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>

    <!-- The PE moves to AS 64500. The customer is not touched. -->
    <reconfigure>
      <router name="PE-1" as="64500" under-test="true"/>
      <link between="CE PE-1">
        <end router="PE-1" local-as="64510"/>
      </link>
    </reconfigure>
    <expect from="PE-1" to="PE-2" prefix="192.0.2.0/24" secure-path="64510*0 64496"
            signatures="valid" requirement="rfc8206-5.2-sign-inbound rfc8205-4.1-keep-in-ibgp"/>
    <expect from="PE-1" to="CE" prefix="198.51.100.0/24" secure-path="64510 64500*0 64505"
            signatures="valid"
            requirement="rfc8206-5.1-sign-twice rfc8205-4.1-signed-stays-signed"/>

    <!-- The customer follows, and the old key can go. -->
    <reconfigure>
      <link between="CE PE-1"/>
    </reconfigure>
    <update-rpki>
      <key as="64510" withdraw="true"/>
    </update-rpki>
    <expect from="PE-1" to="PE-2" prefix="192.0.2.0/24" secure-path="64496" signatures="valid"
            requirement="rfc8205-4.2-ibgp-unchanged rfc8205-4.1-keep-in-ibgp"/>
    <expect from="PE-1" to="CE" prefix="198.51.100.0/24" secure-path="64500 64505"
            signatures="valid" requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
