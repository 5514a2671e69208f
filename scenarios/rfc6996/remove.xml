<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6996/remove" since="3">
  <title>Private ASes of both ranges are removed, toward the chosen neighbours alone</title>
  <description>The low 16 bits of AS 130048 are those of a private AS.</description>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <router name="two-octet" as="64503" bgpsec="false"/>
    <router name="other" as="64504" bgpsec="false"/>
    <link between="sender target"/>
    <link between="target receiver">
      <end router="target" private-ases="remove"/>
    </link>
    <link between="target two-octet">
      <end router="target" private-ases="remove"/>
      <end router="two-octet" four-octet="false"/>
    </link>
    <link between="target other"/>
  </topology>

  <steps>
    <for-each>
      <case prefix="192.0.2.0/27" given="64512" left="" rule="4-remove"/>
      <case prefix="192.0.2.32/27" given="65534" left="" rule="4-remove"/>
      <case prefix="192.0.2.64/27" given="4200000000" left="" rule="4-remove"/>
      <case prefix="192.0.2.96/27" given="4294967294" left="" rule="4-remove"/>
      <case prefix="2001:db8:1::/48" given="64512*3 4200000001" left="" rule="4-remove"/>
      <case prefix="2001:db8:2::/48" given="64600 65551 64601" left="65551" rule="4-remove"/>
      <case prefix="192.0.2.128/27" given="64511" left="64511" rule="5-ranges"/>
      <case prefix="192.0.2.160/27" given="4199999999" left="4199999999" rule="5-ranges"/>
      <case prefix="192.0.2.192/27" given="130048" left="130048" rule="5-ranges"/>
      <announce from="sender" prefix="${prefix}" as-path="64497 ${given}"/>
      <expect from="target" to="receiver" prefix="${prefix}" as-path="64500 64497 ${left}"
              requirement="rfc6996-${rule}"/>
      <expect from="target" to="two-octet" prefix="${prefix}" as-path="64500 64497 ${left}"
              requirement="rfc6996-${rule}"/>
    </for-each>
    <expect from="target" to="other" prefix="192.0.2.0/27" as-path="64500 64497 64512"
            requirement="rfc4271-5.1.2-own-as-first"/>
  </steps>
</scenario>
