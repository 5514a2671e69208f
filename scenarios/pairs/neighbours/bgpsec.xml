<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/neighbours/bgpsec" since="3">
  <title>BGPsec is offered, sent and required for each session by itself</title>
  <let name="offer" value=""/>
  <let name="required" value="false"/>
  <let name="speaks" value="true"/>

  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <link between="sender target"/>
    <for-each>
      <case neighbour="plain-before" speaks="false"/>
      <case neighbour="not-offered" offer="none"/>
      <case neighbour="required" required="true"/>
      <case neighbour="refused" required="true" speaks="false"/>
      <case neighbour="offered"/>
      <case neighbour="plain-after" speaks="false"/>
      <router name="${neighbour}" as="64502" bgpsec="${speaks}"/>
      <link between="${neighbour} target">
        <end router="target" bgpsec="${offer}" require-bgpsec="${required}"/>
      </link>
    </for-each>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect-open from="target" to="not-offered" lacks="bgpsec" requirement="rfc8205-2.2-offer"/>
    <expect-session at="target" with="refused" state="down" requirement="rfc8205-7.1-bgpsec-only"/>
    <for-each>
      <case to="plain-before"/>
      <case to="not-offered"/>
      <case to="plain-after"/>
      <expect-session at="target" with="${to}" state="up" requirement="rfc4271-8.2.2-establish"/>
      <expect from="target" to="${to}" prefix="192.0.2.0/24" signatures="absent"
              requirement="rfc8205-2.2-only-if-negotiated"/>
    </for-each>
    <for-each>
      <case to="required"/>
      <case to="offered"/>
      <expect from="target" to="${to}" prefix="192.0.2.0/24" signatures="valid"
              requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
    </for-each>
  </steps>
</scenario>
