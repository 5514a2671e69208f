<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/migration-confederation" since="3">
  <title>A member with a local AS shows a legacy neighbour no Member-AS</title>
  <cases>
    <case name="plain" signed="false"/>
    <case name="both-shown" signed="false" hides="false" in="64510 64496" out="64510 64500"
          in-rule="rfc7705-3.3-prepend-inbound" out-rule="rfc7705-3.3-prepend-outbound"/>
    <case name="signed" signed="true"/>
  </cases>
  <let name="hides" value="true"/>
  <let name="in" value="64496"/>
  <let name="out" value="64510"/>
  <let name="in-rule" value="rfc7705-3.3-no-prepend"/>
  <let name="out-rule" value="rfc7705-3.3-replace-as"/>

  <topology>
    <router name="legacy" as="64496" bgpsec="${signed}"/>
    <router name="target" as="65001" confederation="64500" under-test="true" bgpsec="${signed}"/>
    <router name="inner" as="65001" confederation="64500" bgpsec="${signed}"/>
    <router name="member" as="65002" confederation="64500" bgpsec="${signed}"/>
    <router name="outside" as="64505" bgpsec="${signed}"/>
    <link between="legacy target">
      <end router="target" local-as="64510" no-prepend="${hides}" replace-as="${hides}"/>
    </link>
    <link between="target inner"/>
    <link between="target member"/>
    <link between="target outside"/>
  </topology>

  <steps>
    <announce from="legacy" prefix="192.0.2.0/24"/>
    <announce from="member" prefix="198.51.100.0/24" secure-path="(65002 64500*0) 64499"/>
    <announce from="outside" prefix="203.0.113.0/24"/>

    <expect-open from="target" to="legacy" as="64510" requirement="rfc7705-3.3-open-with-local-as"/>
    <expect unless="${signed}" from="target" to="inner" prefix="192.0.2.0/24" as-path="${in}"
            requirement="${in-rule}"/>
    <expect if="${signed}" from="target" to="inner" prefix="192.0.2.0/24"
            secure-path="(64500*0) 64510*0 64496" signatures="valid"
            requirement="rfc8206-5.2-sign-inbound rfc8205-4.1-keep-in-ibgp"/>
    <expect unless="${signed}" from="target" to="member" prefix="192.0.2.0/24"
            as-path="(65001) ${in}" requirement="${in-rule}"/>
    <expect if="${signed}" from="target" to="member" prefix="192.0.2.0/24"
            secure-path="(65001 64500*0) 64510*0 64496" signatures="valid"
            requirement="rfc8205-4.3-member-segment rfc8205-4.1-signed-stays-signed"/>
    <expect unless="${signed}" from="target" to="legacy" prefix="198.51.100.0/24"
            as-path="${out} 64499" requirement="${out-rule}"/>
    <expect if="${signed}" from="target" to="legacy" prefix="198.51.100.0/24"
            secure-path="64510 64500*0 64499" signatures="valid"
            requirement="rfc8206-5.1-sign-twice rfc8205-4.1-signed-stays-signed"/>
    <expect unless="${signed}" from="target" to="legacy" prefix="203.0.113.0/24"
            as-path="${out} 64505" requirement="${out-rule}"/>
    <expect if="${signed}" from="target" to="legacy" prefix="203.0.113.0/24"
            secure-path="64510 64500*0 64505" signatures="valid"
            requirement="rfc8206-5.1-sign-twice rfc8205-4.1-signed-stays-signed"/>
    <expect if="${hides}" from="target" to="outside" prefix="192.0.2.0/24" as-path="64500 64496"
            requirement="rfc7705-3.3-global-to-others"/>
    <expect if="${signed}" from="target" to="outside" prefix="192.0.2.0/24"
            secure-path="64500 64510*0 64496" signatures="valid"
            requirement="rfc8205-4.3-leaving rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
