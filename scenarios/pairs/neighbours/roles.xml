<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/neighbours/roles" since="3">
  <title>A role is offered, and demanded, for each session by itself</title>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <for-each>
      <case neighbour="before" as="64496" roles="false" strict="false"/>
      <case neighbour="lenient" as="64497" roles="true" strict="false"/>
      <case neighbour="strict" as="64498" roles="true" strict="true"/>
      <case neighbour="lenient-too" as="64499" roles="true" strict="false"/>
      <case neighbour="after" as="64502" roles="false" strict="false"/>
      <router name="${neighbour}" as="${as}" bgpsec="false"/>
      <link customer="${neighbour}" provider="target">
        <end router="target" roles="${roles}" strict-roles="${strict}"/>
      </link>
    </for-each>
  </topology>

  <steps>
    <announce from="before" prefix="192.0.2.0/24"/>
    <expect-session at="target" with="strict" state="down" requirement="rfc9234-4.2-strict"/>
    <for-each>
      <case neighbour="lenient"/>
      <case neighbour="lenient-too"/>
      <expect-open from="target" to="${neighbour}" has="role-provider"
                   requirement="rfc9234-4.1-advertise-role"/>
      <expect-session at="target" with="${neighbour}" state="up" requirement="rfc9234-4.2-no-role"/>
      <expect from="target" to="${neighbour}" prefix="192.0.2.0/24" otc="64500"
              requirement="rfc9234-5-egress-1"/>
    </for-each>
    <for-each>
      <case neighbour="before"/>
      <case neighbour="after"/>
      <expect-session at="target" with="${neighbour}" state="up"
                      requirement="rfc4271-8.2.2-establish"/>
    </for-each>
  </steps>
</scenario>
