<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/reflector-prepend" since="3">
  <title>A reflector's prepend toward another AS does not reach its clients</title>
  <topology>
    <router name="ISP" as="64505" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="client" as="64500" bgpsec="false"/>
    <router name="other-client" as="64500" bgpsec="false"/>
    <link between="ISP target">
      <end router="target" prepend="3"/>
    </link>
    <for-each>
      <case client="client"/>
      <case client="other-client"/>
      <link between="${client} target">
        <end router="target" reflector="true"/>
      </link>
    </for-each>
  </topology>

  <steps>
    <announce from="client" prefix="192.0.2.0/24" as-path="64498*2"/>
    <announce from="client" prefix="203.0.113.0/24"/>
    <announce from="ISP" prefix="198.51.100.0/24"/>

    <expect from="target" to="ISP" prefix="192.0.2.0/24" as-path="64500*3 64498*2"
            requirement="rfc4271-5.1.2-own-as-first"/>
    <expect from="target" to="ISP" prefix="203.0.113.0/24" as-path="64500*3"
            requirement="rfc4271-5.1.2-own-as-first"/>
    <expect from="target" to="other-client" prefix="192.0.2.0/24" as-path="64498*2"
            requirement="rfc4456-10-path-unchanged"/>
    <expect from="target" to="client" prefix="198.51.100.0/24" as-path="64505"
            requirement="rfc4271-5.1.2-ibgp-unchanged"/>
  </steps>
</scenario>
