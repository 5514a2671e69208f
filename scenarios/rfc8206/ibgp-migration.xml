<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/ibgp-migration">
  <title>Routes from an iBGP neighbour in the old AS are signed over to the new</title>
  <topology>
    <router name="CE" as="64496"/>
    <router name="old-PE" as="64510"/>
    <router name="migrated" as="64500" under-test="true"/>
    <router name="ISP" as="64505"/>
    <link between="CE old-PE"/>
    <link between="old-PE migrated">
      <end router="migrated" local-as="64510"/>
    </link>
    <link between="migrated ISP"/>
  </topology>

  <steps>
    <announce from="CE" prefix="192.0.2.0/24"/>
    <announce from="ISP" prefix="198.51.100.0/24"/>

    <expect from="migrated" to="ISP" prefix="192.0.2.0/24" secure-path="64500 64510*0 64496"
            signatures="valid"
            requirement="rfc8206-5.3-sign-ibgp-migration rfc8205-4.1-signed-stays-signed"/>
    <!-- The RFC spells out only the other direction, but no other path could be Valid here. -->
    <expect from="old-PE" to="CE" prefix="198.51.100.0/24" secure-path="64510 64500*0 64505"
            signatures="valid" requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
