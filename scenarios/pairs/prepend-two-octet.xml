<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/prepend-two-octet" since="3">
  <title>A four-octet AS is prepended as often in AS4_PATH as AS_TRANS is in AS_PATH</title>
  <cases>
    <case name="plain" signed="false"/>
    <case name="signed" signed="true"/>
  </cases>

  <topology>
    <router name="new" as="64497" bgpsec="${signed}"/>
    <router name="old" as="64496" bgpsec="false"/>
    <router name="target" as="65540" under-test="true" bgpsec="${signed}"/>
    <link between="new target">
      <end router="target" prepend="2"/>
    </link>
    <link between="old target">
      <end router="old" four-octet="false"/>
      <end router="target" prepend="3"/>
    </link>
  </topology>

  <steps>
    <announce from="new" prefix="192.0.2.0/24" secure-path="64497*2 64499"/>
    <announce from="new" prefix="203.0.113.0/24" secure-path="64497 65536*253"/>
    <announce from="old" prefix="198.51.100.0/24" as-path="64496*3 65536*2"/>

    <expect from="target" to="old" prefix="192.0.2.0/24" as-path="65540*3 64497*2 64499"
            requirement="rfc6793-4.2.2-as4-path"/>
    <expect from="target" to="old" prefix="203.0.113.0/24" as-path="65540*3 64497 65536*253"
            requirement="rfc6793-4.2.2-as4-path"/>
    <expect from="target" to="new" prefix="198.51.100.0/24" as-path="65540*2 64496*3 65536*2"
            signatures="absent" requirement="rfc6793-4.2.3-merge"/>
  </steps>
</scenario>
