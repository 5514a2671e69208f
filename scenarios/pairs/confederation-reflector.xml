<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/confederation-reflector" since="3">
  <title>A reflector in a Member-AS adds its segment only toward another Member-AS</title>
  <cases>
    <case name="plain" signed="false"/>
    <case name="signed" signed="true"/>
  </cases>

  <topology>
    <router name="client" as="65001" confederation="64500" bgpsec="${signed}"/>
    <router name="other-client" as="65001" confederation="64500" bgpsec="${signed}"/>
    <router name="target" as="65001" confederation="64500" under-test="true" bgpsec="${signed}"/>
    <router name="member" as="65002" confederation="64500" bgpsec="${signed}"/>
    <router name="outside" as="64505" bgpsec="${signed}"/>
    <for-each>
      <case client="client"/>
      <case client="other-client"/>
      <link between="${client} target">
        <end router="target" reflector="true"/>
      </link>
    </for-each>
    <link between="target member"/>
    <link between="target outside"/>
  </topology>

  <steps>
    <announce from="client" prefix="192.0.2.0/24" secure-path="(65003 64500*0) 64499"/>
    <announce from="client" prefix="198.18.1.0/24" secure-path="(64500*0) 64499"/>
    <announce from="member" prefix="198.51.100.0/24" secure-path="(65002 64500*0) 64498"/>
    <announce from="outside" prefix="203.0.113.0/24"/>

    <expect from="target" to="other-client" prefix="192.0.2.0/24" requirement="rfc4456-6-reflect"/>
    <expect unless="${signed}" from="target" to="other-client" prefix="192.0.2.0/24"
            as-path="(65003) 64499" requirement="rfc4456-10-path-unchanged"/>
    <expect if="${signed}" from="target" to="other-client" prefix="192.0.2.0/24"
            secure-path="(65003 64500*0) 64499" signatures="valid"
            requirement="rfc8205-4.3-within-member-as rfc8205-4.1-keep-in-ibgp"/>
    <expect unless="${signed}" from="target" to="other-client" prefix="198.18.1.0/24"
            as-path="64499" requirement="rfc4456-10-path-unchanged"/>
    <expect if="${signed}" from="target" to="other-client" prefix="198.18.1.0/24"
            secure-path="(64500*0) 64499" signatures="valid"
            requirement="rfc8205-4.3-within-member-as rfc8205-4.1-keep-in-ibgp"/>
    <expect unless="${signed}" from="target" to="member" prefix="192.0.2.0/24"
            as-path="(65001 65003) 64499" requirement="rfc5065-4.1-member-segment"/>
    <expect if="${signed}" from="target" to="member" prefix="192.0.2.0/24"
            secure-path="(65001 65003 64500*0) 64499" signatures="valid"
            requirement="rfc8205-4.3-member-segment rfc8205-4.1-signed-stays-signed"/>
    <expect unless="${signed}" from="target" to="outside" prefix="192.0.2.0/24"
            as-path="64500 64499" requirement="rfc5065-4.1-identifier"/>
    <expect if="${signed}" from="target" to="outside" prefix="192.0.2.0/24"
            secure-path="64500 64499" signatures="valid"
            requirement="rfc8205-4.3-leaving rfc8205-4.1-signed-stays-signed"/>
    <expect unless="${signed}" from="target" to="client" prefix="198.51.100.0/24"
            as-path="(65002) 64498" requirement="rfc4271-5.1.2-ibgp-unchanged"/>
    <expect if="${signed}" from="target" to="client" prefix="198.51.100.0/24"
            secure-path="(65002 64500*0) 64498" signatures="valid"
            requirement="rfc8205-4.3-within-member-as rfc8205-4.1-keep-in-ibgp"/>
    <expect unless="${signed}" from="target" to="client" prefix="203.0.113.0/24" as-path="64505"
            requirement="rfc4271-5.1.2-ibgp-unchanged"/>
    <expect if="${signed}" from="target" to="client" prefix="203.0.113.0/24"
            secure-path="(64500*0) 64505" signatures="valid"
            requirement="rfc8205-4.3-entering rfc8205-4.1-keep-in-ibgp"/>
  </steps>
</scenario>
