<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/confederation-two-octet" since="3">
  <title>Confederation segments stay out of AS4_PATH, and survive the merge with it</title>
  <topology>
    <router name="ISP" as="65537" bgpsec="false"/>
    <router name="target" as="65001" confederation="64500" under-test="true" bgpsec="false"/>
    <router name="member" as="65002" confederation="64500" bgpsec="false"/>
    <router name="old-member" as="65003" confederation="64500" bgpsec="false"/>
    <router name="old-outside" as="64496" bgpsec="false"/>
    <link between="ISP target"/>
    <link between="target member"/>
    <for-each>
      <case old="old-member"/>
      <case old="old-outside"/>
      <link between="target ${old}">
        <end router="${old}" four-octet="false"/>
      </link>
    </for-each>
  </topology>

  <steps>
    <announce from="member" prefix="192.0.2.0/24" as-path="(65002) 65536"/>
    <announce from="old-member" prefix="198.51.100.0/24" as-path="(65003) 64499 65538"/>
    <announce from="old-outside" prefix="203.0.113.0/24" as-path="64496 65539"/>

    <expect from="target" to="old-member" prefix="192.0.2.0/24" as-path="(65001 65002) 65536"
            requirement="rfc6793-4.2.2-as4-path"/>
    <expect from="target" to="old-member" prefix="192.0.2.0/24"
            requirement="rfc6793-4.2.2-no-confed-segments">
      <has-attribute type="17">02 01 00010000</has-attribute>
    </expect>
    <expect from="target" to="old-outside" prefix="192.0.2.0/24" as-path="64500 65536"
            requirement="rfc6793-4.2.2-as4-path"/>
    <expect from="target" to="member" prefix="198.51.100.0/24" as-path="(65001 65003) 64499 65538"
            requirement="rfc6793-4.2.3-merge"/>
    <expect from="target" to="ISP" prefix="198.51.100.0/24" as-path="64500 64499 65538"
            requirement="rfc6793-4.2.3-merge"/>
    <expect from="target" to="member" prefix="203.0.113.0/24" as-path="(65001) 64496 65539"
            requirement="rfc6793-4.2.3-merge"/>
  </steps>
</scenario>
