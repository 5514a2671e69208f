<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/confederation-prepend" since="3">
  <title>A member prepends the identifier toward the outside, and its Member-AS toward another member</title>
  <description>
    Most routers prepend by policy, which cannot add to a confederation segment. So only the signed
    form prepends toward a member.
  </description>
  <cases>
    <case name="plain" signed="false" inside="1"/>
    <case name="signed" signed="true" inside="3"/>
  </cases>

  <topology>
    <router name="member" as="65002" confederation="64500" bgpsec="${signed}"/>
    <router name="target" as="65001" confederation="64500" under-test="true" bgpsec="${signed}"/>
    <router name="outside" as="64505" bgpsec="${signed}"/>
    <link between="member target">
      <end router="target" prepend="${inside}"/>
    </link>
    <link between="target outside">
      <end router="target" prepend="2"/>
    </link>
  </topology>

  <steps>
    <announce from="member" prefix="192.0.2.0/24" secure-path="(65002*3 64500*0) 64499*2"/>
    <announce from="outside" prefix="198.51.100.0/24" secure-path="64505*2"/>

    <expect unless="${signed}" from="target" to="outside" prefix="192.0.2.0/24"
            as-path="64500*2 64499*2" requirement="rfc5065-4.1-identifier"/>
    <expect if="${signed}" from="target" to="outside" prefix="192.0.2.0/24"
            secure-path="64500*2 64499*2" signatures="valid"
            requirement="rfc8205-4.3-leaving rfc8205-4.1-signed-stays-signed"/>
    <expect unless="${signed}" from="target" to="member" prefix="198.51.100.0/24"
            as-path="(65001) 64505*2" requirement="rfc5065-4.1-member-segment"/>
    <expect if="${signed}" from="target" to="member" prefix="198.51.100.0/24"
            secure-path="(65001*3 64500*0) 64505*2" signatures="valid"
            requirement="rfc8205-4.3-member-segment rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
