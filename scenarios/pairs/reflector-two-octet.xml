<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/reflector-two-octet" since="3">
  <title>A reflector converts paths between its two-octet and its four-octet clients</title>
  <cases>
    <case name="plain" signed="false"/>
    <case name="signed" signed="true"/>
  </cases>

  <topology>
    <router name="new" as="64500" bgpsec="${signed}"/>
    <router name="old" as="64500" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}"/>
    <link between="new target">
      <end router="target" reflector="true"/>
    </link>
    <link between="old target">
      <end router="old" four-octet="false"/>
      <end router="target" reflector="true"/>
    </link>
  </topology>

  <steps>
    <announce from="new" prefix="192.0.2.0/24" secure-path="64510*0 65537*2 64499 65536"/>
    <announce from="old" prefix="198.51.100.0/24" as-path="65538 64496 65539"/>

    <expect from="target" to="old" prefix="192.0.2.0/24" as-path="65537*2 64499 65536"
            requirement="rfc6793-4.2.2-as4-path"/>
    <expect from="target" to="new" prefix="198.51.100.0/24" as-path="65538 64496 65539"
            signatures="absent" requirement="rfc6793-4.2.3-merge"/>
    <expect from="target" to="old" prefix="192.0.2.0/24" requirement="rfc4456-8-cluster-list">
      <has-attribute type="10"/>
    </expect>
  </steps>
</scenario>
