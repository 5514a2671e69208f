<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/route-server-reflector" since="3">
  <title>A reflector passes a route server's path on as it came, and adds its AS toward the server</title>
  <cases>
    <case name="plain" signed="false"/>
    <case name="signed" signed="true"/>
  </cases>

  <topology>
    <router name="far" as="64497" bgpsec="${signed}"/>
    <router name="server" as="64505" bgpsec="${signed}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}"/>
    <router name="client" as="64500" bgpsec="${signed}"/>
    <router name="other-client" as="64500" bgpsec="${signed}"/>
    <link route-server="server" client="far"/>
    <link route-server="server" client="target"/>
    <for-each>
      <case client="client"/>
      <case client="other-client"/>
      <link between="${client} target">
        <end router="target" reflector="true"/>
      </link>
    </for-each>
  </topology>

  <steps>
    <announce from="far" prefix="192.0.2.0/24"/>
    <announce from="client" prefix="198.51.100.0/24" secure-path="64506*0 64498"/>
    <announce from="client" prefix="203.0.113.0/24"/>

    <expect from="target" to="client" prefix="192.0.2.0/24"
            requirement="rfc7947-2.2.2.2-client-accepts"/>
    <expect unless="${signed}" from="target" to="client" prefix="192.0.2.0/24" as-path="64497"
            requirement="rfc4271-5.1.2-ibgp-unchanged"/>
    <expect if="${signed}" from="target" to="client" prefix="192.0.2.0/24"
            secure-path="64505*0 64497" signatures="valid"
            requirement="rfc8205-4.2-ibgp-unchanged rfc8205-4.1-keep-in-ibgp"/>
    <expect unless="${signed}" from="target" to="other-client" prefix="198.51.100.0/24"
            as-path="64498" requirement="rfc4456-10-path-unchanged"/>
    <expect if="${signed}" from="target" to="other-client" prefix="198.51.100.0/24"
            secure-path="64506*0 64498" signatures="valid"
            requirement="rfc8205-4.2-ibgp-unchanged rfc8205-4.1-keep-in-ibgp"/>
    <expect unless="${signed}" from="target" to="server" prefix="203.0.113.0/24" as-path="64500"
            requirement="rfc4271-5.1.2-own-as-first"/>
    <expect if="${signed}" from="target" to="server" prefix="203.0.113.0/24" secure-path="64500"
            signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-sign-internal-origin"/>
    <expect from="target" to="other-client" prefix="203.0.113.0/24" as-path="empty"
            signatures="absent" requirement="rfc4456-10-path-unchanged"/>
  </steps>
</scenario>
