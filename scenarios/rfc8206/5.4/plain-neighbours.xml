<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/5.4/plain-neighbours">
  <title>Plain neighbours of a migrating PE get the rebuilt AS_PATH, with no hidden AS in it</title>
  <cases>
    <case name="ipv4" prefix="203.0.113.0/24"/>
    <case name="ipv6" prefix="2001:db8:1::/48"/>
  </cases>

  <topology>
    <router name="CE-1" as="64496"/>
    <router name="plain-CE" as="64497" bgpsec="false"/>
    <router name="PE-1" as="64500" under-test="true"/>
    <router name="PE-2" as="64500" under-test="true"/>
    <router name="plain-ISP" as="64505" bgpsec="false"/>

    <link between="CE-1 PE-1">
      <end router="PE-1" local-as="64510"/>
    </link>
    <link between="plain-CE PE-1">
      <end router="PE-1" local-as="64510"/>
    </link>
    <link between="PE-1 PE-2"/>
    <link between="PE-2 plain-ISP"/>
  </topology>

  <steps>
    <announce from="CE-1" prefix="${prefix}"/>

    <expect from="PE-1" to="PE-2" prefix="${prefix}" secure-path="64510*0 64496"
            requirement="rfc8206-5.2-sign-inbound rfc8205-4.1-keep-in-ibgp"/>
    <expect from="PE-1" to="plain-CE" prefix="${prefix}" as-path="64510 64496" signatures="absent"
            requirement="rfc7705-3.3-replace-as"/>
    <expect from="PE-2" to="plain-ISP" prefix="${prefix}" as-path="64500 64496" signatures="absent"
            requirement="rfc8205-4.4-rebuild"/>
  </steps>
</scenario>
