<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/migration-reflector" since="3">
  <title>A reflector migrates a legacy neighbour's routes, and reflects across the old AS and the new</title>
  <cases>
    <case name="plain" signed="false"/>
    <case name="signed" signed="true"/>
  </cases>

  <topology>
    <router name="legacy" as="64496" bgpsec="${signed}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}"/>
    <router name="client" as="64500" bgpsec="${signed}"/>
    <router name="old-client" as="64510" bgpsec="${signed}"/>
    <router name="non-client" as="64500" bgpsec="${signed}"/>
    <link between="legacy target">
      <end router="target" local-as="64510"/>
    </link>
    <link between="target client">
      <end router="target" reflector="true"/>
    </link>
    <link between="target old-client">
      <end router="target" reflector="true" local-as="64510"/>
    </link>
    <link between="target non-client"/>
  </topology>

  <steps>
    <announce from="legacy" prefix="192.0.2.0/24"/>
    <announce from="client" prefix="198.51.100.0/24" secure-path="64498"/>
    <announce from="old-client" prefix="203.0.113.0/24" secure-path="64499"/>

    <expect unless="${signed}" from="target" to="client" prefix="192.0.2.0/24" as-path="64496"
            requirement="rfc7705-3.3-no-prepend"/>
    <expect if="${signed}" from="target" to="client" prefix="192.0.2.0/24"
            secure-path="64510*0 64496" signatures="valid"
            requirement="rfc8206-5.2-sign-inbound rfc8205-4.1-keep-in-ibgp"/>
    <expect unless="${signed}" from="target" to="legacy" prefix="198.51.100.0/24"
            as-path="64510 64498" requirement="rfc7705-3.3-replace-as"/>
    <expect if="${signed}" from="target" to="legacy" prefix="198.51.100.0/24"
            secure-path="64510 64500*0 64498" signatures="valid"
            requirement="rfc8206-5.1-sign-twice rfc8205-4.1-signed-stays-signed"/>
    <for-each>
      <case to="client"/>
      <case to="non-client"/>
      <expect from="target" to="${to}" prefix="203.0.113.0/24" requirement="rfc4456-6-reflect"/>
      <expect unless="${signed}" from="target" to="${to}" prefix="203.0.113.0/24" as-path="64499"
              requirement="rfc4456-10-path-unchanged"/>
      <expect if="${signed}" from="target" to="${to}" prefix="203.0.113.0/24"
              secure-path="64510*0 64499" signatures="valid"
              requirement="rfc8206-5.3-sign-ibgp-migration rfc8205-4.1-keep-in-ibgp"/>
    </for-each>
    <expect from="target" to="old-client" prefix="198.51.100.0/24" as-path="64498"
            requirement="rfc4456-10-path-unchanged"/>
  </steps>
</scenario>
