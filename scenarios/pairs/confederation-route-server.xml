<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/confederation-route-server" since="3">
  <title>Routes cross between a confederation and a transparent route server</title>
  <cases>
    <case name="plain" signed="false"/>
    <case name="signed" signed="true"/>
  </cases>

  <topology>
    <router name="far" as="64497" bgpsec="${signed}"/>
    <router name="server" as="64505" bgpsec="${signed}"/>
    <router name="target" as="65001" confederation="64500" under-test="true" bgpsec="${signed}"/>
    <router name="member" as="65002" confederation="64500" bgpsec="${signed}"/>
    <link route-server="server" client="far"/>
    <link route-server="server" client="target"/>
    <link between="target member"/>
  </topology>

  <steps>
    <announce from="far" prefix="192.0.2.0/24"/>
    <announce from="member" prefix="198.51.100.0/24" secure-path="(65002 64500*0) 64499"/>
    <announce from="server" prefix="203.0.113.0/24" secure-path="64505*0 64498 64500 64496"/>

    <expect from="target" to="member" prefix="192.0.2.0/24"
            requirement="rfc7947-2.2.2.2-client-accepts"/>
    <expect unless="${signed}" from="target" to="member" prefix="192.0.2.0/24"
            as-path="(65001) 64497" requirement="rfc5065-4.1-member-segment"/>
    <expect if="${signed}" from="target" to="member" prefix="192.0.2.0/24"
            secure-path="(65001 64500*0) 64505*0 64497" signatures="valid"
            requirement="rfc8205-4.3-entering rfc8205-4.1-signed-stays-signed"/>
    <expect unless="${signed}" from="target" to="server" prefix="198.51.100.0/24"
            as-path="64500 64499" requirement="rfc5065-4.1-identifier"/>
    <expect if="${signed}" from="target" to="server" prefix="198.51.100.0/24"
            secure-path="64500 64499" signatures="valid"
            requirement="rfc8205-4.3-leaving rfc8205-4.1-signed-stays-signed"/>
    <expect-none from="target" to="member" prefix="203.0.113.0/24"
                 requirement="rfc4271-9.1.2-loop"/>
  </steps>
</scenario>
