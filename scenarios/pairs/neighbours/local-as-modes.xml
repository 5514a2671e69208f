<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/neighbours/local-as-modes" since="3">
  <title>No Prepend Inbound and Replace Old AS hold for their own session</title>
  <topology>
    <router name="core" as="64500" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <link between="core target"/>
    <for-each>
      <case neighbour="before" hides="true"/>
      <case neighbour="shown" hides="false"/>
      <case neighbour="after" hides="true"/>
      <router name="${neighbour}" as="64496" bgpsec="false"/>
      <link between="${neighbour} target">
        <end router="target" local-as="64510" no-prepend="${hides}" replace-as="${hides}"/>
      </link>
    </for-each>
  </topology>

  <steps>
    <announce from="core" prefix="192.0.2.0/24" as-path="64505"/>
    <for-each>
      <case neighbour="before" n="1" in="" out="" in-rule="no-prepend" out-rule="replace-as"/>
      <case neighbour="shown" n="2" in="64510" out="64500" in-rule="prepend-inbound"
            out-rule="prepend-outbound"/>
      <case neighbour="after" n="3" in="" out="" in-rule="no-prepend" out-rule="replace-as"/>

      <announce from="${neighbour}" prefix="198.18.${n}.0/24"/>
      <expect from="target" to="core" prefix="198.18.${n}.0/24" as-path="${in} 64496"
              requirement="rfc7705-3.3-${in-rule}"/>
      <expect from="target" to="${neighbour}" prefix="192.0.2.0/24" as-path="64510 ${out} 64505"
              requirement="rfc7705-3.3-${out-rule}"/>
    </for-each>
  </steps>
</scenario>
