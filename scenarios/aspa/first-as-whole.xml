<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/first-as-whole" since="3">
  <title>The first AS must be the neighbour's in every bit, and only a transparent server is exempt</title>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="server" as="64501" bgpsec="false"/>
    <router name="provider" as="64498" bgpsec="false"/>
    <router name="peer" as="64503" bgpsec="false"/>
    <router name="customer" as="64497" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link route-server="server" client="target"/>
    <link customer="target" provider="provider"/>
    <link peers="peer target"/>
    <link customer="customer" provider="target"/>
    <link customer="receiver" provider="target"/>
  </topology>
  <rpki>
    <aspa customer="64496" providers="64499"/>
  </rpki>

  <steps>
    <announce from="server" prefix="192.0.2.0/24" as-path="64499 64496"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" requirement="aspa-5.4-client-exempt"/>
    <for-each>
      <case prefix="198.18.1.0/24" from="peer" path="64499 64496"/>
      <!-- The right AS is there, but not first; or only its low 16 bits are. -->
      <case prefix="198.18.2.0/24" from="provider" path="64511 64498"/>
      <case prefix="2001:db8:3::/48" from="customer" path="64511 64497 64510"/>
      <case prefix="198.18.4.0/24" from="customer" path="1.64497 64511"/>
      <announce from="${from}" prefix="${prefix}" as-path="${path}"/>
      <expect-none from="target" to="receiver" prefix="${prefix}"
                   requirement="aspa-5-check-first-as"/>
      <expect-session at="target" with="${from}" state="up" requirement="rfc7606-7.2-first-as"/>
    </for-each>

    <!-- ASPAs that vouch for every hop do not mend it. -->
    <update-rpki>
      <aspa customer="64498" providers="64511"/>
      <aspa customer="64499" providers="64503"/>
    </update-rpki>
    <expect-none from="target" to="receiver" prefix="198.18.1.0/24"
                 requirement="aspa-5-check-first-as"/>
    <expect-none from="target" to="receiver" prefix="198.18.2.0/24"
                 requirement="aspa-5-check-first-as"/>
  </steps>
</scenario>
