<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/migration-route-server" since="3">
  <title>A router that still shows a route server its old AS migrates routes both ways</title>
  <cases>
    <case name="plain" signed="false"/>
    <case name="signed" signed="true"/>
  </cases>

  <topology>
    <router name="far" as="64497" bgpsec="${signed}"/>
    <router name="server" as="64505" bgpsec="${signed}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}"/>
    <router name="customer" as="64502" bgpsec="${signed}"/>
    <link route-server="server" client="far"/>
    <link route-server="server" client="target">
      <end router="target" local-as="64510"/>
    </link>
    <link customer="customer" provider="target"/>
  </topology>

  <steps>
    <announce from="far" prefix="192.0.2.0/24"/>
    <announce from="customer" prefix="198.51.100.0/24"/>

    <expect from="target" to="customer" prefix="192.0.2.0/24"
            requirement="rfc7947-2.2.2.2-client-accepts"/>
    <expect unless="${signed}" from="target" to="customer" prefix="192.0.2.0/24"
            as-path="64500 64497" requirement="rfc7705-3.3-global-to-others"/>
    <expect if="${signed}" from="target" to="customer" prefix="192.0.2.0/24"
            secure-path="64500 64510*0 64505*0 64497" signatures="valid"
            requirement="rfc8206-5.2-sign-inbound rfc8205-4.1-signed-stays-signed"/>
    <expect unless="${signed}" from="target" to="server" prefix="198.51.100.0/24"
            as-path="64510 64502" requirement="rfc7705-3.3-replace-as"/>
    <expect if="${signed}" from="target" to="server" prefix="198.51.100.0/24"
            secure-path="64510 64500*0 64502" signatures="valid"
            requirement="rfc8206-5.1-sign-twice rfc8205-4.1-signed-stays-signed"/>
    <expect-verdict if="${signed}" at="target" from="server" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-target-as"/>
  </steps>
</scenario>
