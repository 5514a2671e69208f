<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/migration-prepend" since="3">
  <title>A prepend lands on the AS that the neighbour sees, never on the hidden one</title>
  <cases>
    <case name="plain" signed="false"/>
    <case name="signed" signed="true"/>
  </cases>

  <topology>
    <router name="legacy" as="64496" bgpsec="${signed}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}"/>
    <router name="core" as="64500" bgpsec="${signed}"/>
    <router name="ISP" as="64505" bgpsec="${signed}"/>
    <link between="legacy target">
      <end router="target" local-as="64510" prepend="3"/>
    </link>
    <link between="target core"/>
    <link between="target ISP">
      <end router="target" prepend="2"/>
    </link>
  </topology>

  <steps>
    <announce from="legacy" prefix="192.0.2.0/24" secure-path="64496*4"/>
    <announce from="ISP" prefix="198.51.100.0/24" secure-path="64505*2"/>

    <expect unless="${signed}" from="target" to="legacy" prefix="198.51.100.0/24"
            as-path="64510*3 64505*2" requirement="rfc7705-3.3-replace-as"/>
    <expect if="${signed}" from="target" to="legacy" prefix="198.51.100.0/24"
            secure-path="64510*3 64500*0 64505*2" signatures="valid"
            requirement="rfc8206-5.1-sign-twice rfc8205-4.1-signed-stays-signed"/>
    <expect unless="${signed}" from="target" to="core" prefix="192.0.2.0/24" as-path="64496*4"
            requirement="rfc7705-3.3-no-prepend"/>
    <expect if="${signed}" from="target" to="core" prefix="192.0.2.0/24"
            secure-path="64510*0 64496*4" signatures="valid"
            requirement="rfc8206-5.2-sign-inbound rfc8205-4.1-keep-in-ibgp"/>
    <expect unless="${signed}" from="target" to="ISP" prefix="192.0.2.0/24"
            as-path="64500*2 64496*4" requirement="rfc7705-3.3-global-to-others"/>
    <expect if="${signed}" from="target" to="ISP" prefix="192.0.2.0/24"
            secure-path="64500*2 64510*0 64496*4" signatures="valid"
            requirement="rfc8206-5.2-sign-inbound rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
