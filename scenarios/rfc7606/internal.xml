<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/internal" since="3">
  <title>From inside the AS, a malformed LOCAL_PREF, ORIGINATOR_ID or CLUSTER_LIST withdraws the route</title>
  <let name="before" value=""/>
  <let name="spoil" value=""/>
  <let name="after" value=""/>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link customer="receiver" provider="target"/>
    <for-each>
      <case n="1"/> <case n="2"/> <case n="3"/> <case n="4"/>
      <router name="s${n}" as="64500" bgpsec="false"/>
      <link between="s${n} target"/>
    </for-each>
  </topology>

  <steps>
    <for-each>
      <case before="true"/>
      <case spoil="true"/>
      <case after="true"/>
      <for-each>
        <case n="1" type="5" size="3" rule="7.5-internal-local-pref"/>
        <case n="2" type="9" size="5" rule="7.9-originator-id"/>
        <case n="3" type="10" size="6" rule="7.10-cluster-list"/>
        <case n="4" type="10" size="0" rule="7.10-cluster-list"/>
        <announce if="${before}" from="s${n}" prefix="198.18.${n}.0/24" as-path="64496"/>
        <announce if="${spoil}" from="s${n}" prefix="198.18.${n}.0/24" as-path="64499">
          <attribute type="${type}" size="${size}"/>
        </announce>
        <expect-withdrawn if="${after}" from="target" to="receiver" prefix="198.18.${n}.0/24"
                          requirement="rfc7606-${rule}"/>
        <expect-session if="${after}" at="target" with="s${n}" state="up"
                        requirement="rfc7606-${rule}"/>
      </for-each>
    </for-each>
  </steps>
</scenario>
