<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc5065/member-as-outside" since="3">
  <title>An outside neighbour may have the same number as a Member-AS</title>
  <description>FRR 17125 sent it nothing.</description>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64510" confederation="64500" under-test="true" bgpsec="false"/>
    <router name="outside" as="64510" bgpsec="false"/>
    <link between="sender target"/>
    <link between="target outside"/>
  </topology>

  <steps>
    <expect-open from="target" to="outside" as="64500" requirement="rfc5065-4-identifier-outside"/>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect from="target" to="outside" prefix="192.0.2.0/24" as-path="64500 64497"
            requirement="rfc5065-4-identifier-outside"/>
  </steps>
</scenario>
