<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9774/as-set" since="3">
  <title>An AS_SET withdraws the route, wherever it stands in AS_PATH or AS4_PATH</title>
  <let name="as4" value=""/>
  <let name="before" value=""/>
  <let name="spoil" value=""/>
  <let name="after" value=""/>
  <topology>
    <router name="new" as="64497" bgpsec="false"/>
    <router name="old" as="64498" bgpsec="false"/>
    <router name="internal" as="64500" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject-as-sets="true"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link customer="new" provider="target"/>
    <link customer="old" provider="target">
      <end router="old" four-octet="false"/>
    </link>
    <link between="internal target"/>
    <link customer="receiver" provider="target"/>
  </topology>

  <steps>
    <for-each>
      <case before="true"/>
      <case spoil="true"/>
      <case after="true"/>
      <for-each>
        <case prefix="198.18.1.0/24" from="new" as="64497" rest="{64496}"/>
        <case prefix="2001:db8:1::/48" from="new" as="64497" rest="{64496 64499}"/>
        <case prefix="198.18.2.0/24" from="new" as="64497" rest="{64499} 64496"/>
        <case prefix="198.18.3.0/24" from="new" as="64497" rest="64499*255 {64496}"/>
        <case prefix="198.18.4.0/24" from="internal" as="64499" rest="{64496}"/>
        <case prefix="198.18.5.0/24" from="old" as="64498" rest="{64496}"/>
        <!-- The set, of AS 65536, is in AS4_PATH alone. -->
        <case prefix="198.18.6.0/24" from="old" as="64498" rest="23456" as4="01 01 00010000"/>
        <announce if="${before}" from="${from}" prefix="${prefix}" as-path="${as}"/>
        <announce if="${spoil}" from="${from}" prefix="${prefix}" as-path="${as} ${rest}">
          <attribute if="${as4}" type="17">${as4}</attribute>
        </announce>
        <expect-withdrawn if="${after}" from="target" to="receiver" prefix="${prefix}"
                          requirement="rfc9774-3-withdraw" also-shows="rfc9774-3-not-sent"/>
      </for-each>
    </for-each>
    <for-each>
      <case from="new"/> <case from="old"/> <case from="internal"/>
      <expect-session at="target" with="${from}" state="up" requirement="rfc9774-3-withdraw"/>
    </for-each>
  </steps>
</scenario>
