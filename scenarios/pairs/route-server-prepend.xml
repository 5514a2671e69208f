<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/route-server-prepend" since="3">
  <title>A client prepends toward its route server, and takes prepended paths from it</title>
  <topology>
    <router name="far" as="64497" bgpsec="false"/>
    <router name="server" as="64505" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="customer" as="64502" bgpsec="false"/>
    <link route-server="server" client="far">
      <end router="far" prepend="4"/>
    </link>
    <link route-server="server" client="target">
      <end router="target" prepend="3"/>
    </link>
    <link customer="customer" provider="target"/>
  </topology>

  <steps>
    <announce from="far" prefix="192.0.2.0/24"/>
    <announce from="customer" prefix="198.51.100.0/24"/>

    <expect from="target" to="server" prefix="198.51.100.0/24" as-path="64500*3 64502"
            requirement="rfc4271-5.1.2-own-as-first"/>
    <expect from="target" to="customer" prefix="192.0.2.0/24" as-path="64500 64497*4"
            requirement="rfc4271-5.1.2-own-as-first"/>
  </steps>
</scenario>
