<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/migration-two-octet" since="3">
  <title>A four-octet AS migrates toward two-octet neighbours, in AS_PATH and AS4_PATH alike</title>
  <cases>
    <case name="hidden"/>
    <case name="both-shown" hides="false" global="65540" inward="64510"
          rule="rfc7705-3.3-prepend-outbound" in-rule="rfc7705-3.3-prepend-inbound"/>
  </cases>
  <let name="hides" value="true"/>
  <let name="global" value=""/>
  <let name="inward" value=""/>
  <let name="rule" value="rfc7705-3.3-replace-as"/>
  <let name="in-rule" value="rfc7705-3.3-no-prepend"/>

  <topology>
    <router name="small" as="64496" bgpsec="false"/>
    <router name="large" as="64497" bgpsec="false"/>
    <router name="target" as="65540" under-test="true" bgpsec="false"/>
    <router name="core" as="65540" bgpsec="false"/>
    <router name="ISP" as="65537" bgpsec="false"/>
    <link between="small target">
      <end router="small" four-octet="false"/>
      <end router="target" local-as="64510" no-prepend="${hides}" replace-as="${hides}"/>
    </link>
    <link between="large target">
      <end router="large" four-octet="false"/>
      <end router="target" local-as="65541" no-prepend="${hides}" replace-as="${hides}"/>
    </link>
    <link between="target core"/>
    <link between="target ISP"/>
  </topology>

  <steps>
    <announce from="ISP" prefix="192.0.2.0/24" as-path="65537 64499"/>
    <announce from="small" prefix="198.51.100.0/24" as-path="64496 65536"/>

    <expect-open from="target" to="small" as="64510" requirement="rfc7705-3.3-open-with-local-as"/>
    <expect-open from="target" to="large" as="65541" requirement="rfc7705-3.3-open-with-local-as"/>
    <expect from="target" to="small" prefix="192.0.2.0/24" as-path="64510 ${global} 65537 64499"
            requirement="${rule}" also-shows="rfc6793-4.2.2-as4-path"/>
    <expect from="target" to="large" prefix="192.0.2.0/24" as-path="65541 ${global} 65537 64499"
            requirement="${rule}" also-shows="rfc6793-4.2.2-as4-path"/>
    <expect from="target" to="core" prefix="198.51.100.0/24" as-path="${inward} 64496 65536"
            requirement="${in-rule}" also-shows="rfc6793-4.2.3-merge"/>
  </steps>
</scenario>
