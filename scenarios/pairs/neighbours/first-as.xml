<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/neighbours/first-as" since="3">
  <title>Only a transparent route server may send a path that starts with another AS</title>
  <topology>
    <router name="before" as="64497" bgpsec="false"/>
    <router name="server" as="64505" bgpsec="false"/>
    <router name="after" as="64498" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject="aspa-invalid"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link peers="before target"/>
    <link route-server="server" client="target"/>
    <link peers="after target"/>
    <link customer="receiver" provider="target"/>
  </topology>

  <steps>
    <announce from="before" prefix="198.18.1.0/24" as-path="64496"/>
    <announce from="server" prefix="198.18.2.0/24" as-path="64496"/>
    <announce from="after" prefix="198.18.3.0/24" as-path="64496"/>

    <expect from="target" to="receiver" prefix="198.18.2.0/24"
            requirement="aspa-5.4-client-exempt"/>
    <for-each>
      <case from="before" n="1"/>
      <case from="after" n="3"/>
      <!-- A reset shows the check too. Whether it may reset is for aspa/first-as. -->
      <either requirement="aspa-5-check-first-as">
        <expect-none from="target" to="receiver" prefix="198.18.${n}.0/24"/>
        <expect-notification from="target" to="${from}" code="3"/>
      </either>
    </for-each>
  </steps>
</scenario>
