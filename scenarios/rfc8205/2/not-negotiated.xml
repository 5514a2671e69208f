<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/2/not-negotiated" since="3">
  <title>A signed route is not used where its direction or family was not agreed</title>
  <let name="own" value=""/>
  <let name="theirs" value=""/>

  <topology>
    <router name="target" as="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <link between="target receiver"/>
    <for-each>
      <case from="plain" as="64496" theirs="none"/>
      <case from="receives-only" as="64497" theirs="receive"/>
      <case from="other-family" as="64498" theirs="receive send-ipv6"/>
      <case from="not-offered" as="64499" own="none"/>

      <router name="${from}" as="${as}"/>
      <link between="${from} target">
        <end router="${from}" bgpsec="${theirs}"/>
        <end router="target" bgpsec="${own}"/>
      </link>
    </for-each>
  </topology>

  <steps>
    <for-each>
      <case from="plain" as="64496" n="1"/>
      <case from="receives-only" as="64497" n="2"/>
      <case from="other-family" as="64498" n="3"/>
      <case from="not-offered" as="64499" n="4"/>

      <announce from="${from}" to="target" prefix="198.18.${n}.0/24" secure-path="${as}"/>
      <either requirement="rfc8205-2.2-refuse-unnegotiated">
        <expect-none from="target" to="receiver" prefix="198.18.${n}.0/24"/>
        <expect-notification from="target" to="${from}" code="3"/>
      </either>
    </for-each>
  </steps>
</scenario>
