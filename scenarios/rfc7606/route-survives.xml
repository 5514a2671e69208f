<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/route-survives" since="3">
  <title>An attribute that is discarded takes neither the route nor the other attributes with it</title>
  <description>Each row has a neighbour of its own, so that a reset can be traced to its row.</description>
  <include file="../shared/six-senders.xml"/>

  <steps>
    <for-each>
      <case send="true"/>
      <case send="false"/>
      <for-each>
        <case n="1" as="64505" type="6" value="00" rule="7.6-atomic-aggregate"/>
        <!-- The length that a two-octet neighbour would use. -->
        <case n="2" as="64506" type="7" value="FBF0 C0000201" rule="7.7-aggregator"/>
        <!-- From outside, these are discarded before their length matters. -->
        <case n="3" as="64507" type="5" value="0064" rule="7.5-local-pref"/>
        <case n="4" as="64508" type="9" value="C0000201" rule="7.9-originator-id"/>
        <case n="5" as="64509" type="9" value="C000" rule="7.9-originator-id"/>
        <case n="6" as="64510" type="10" value="C00002" rule="7.10-cluster-list"/>
        <announce if="${send}" from="s${n}" prefix="198.18.${n}.0/24" as-path="${as}">
          <attribute type="${type}">${value}</attribute>
          <attribute type="1">02</attribute>
        </announce>
        <expect unless="${send}" from="target" to="receiver" prefix="198.18.${n}.0/24"
                requirement="rfc7606-${rule}">
          <lacks-attribute type="${type}"/>
          <has-attribute type="1">02</has-attribute>
        </expect>
        <expect-session unless="${send}" at="target" with="s${n}" state="up"
                        requirement="rfc7606-${rule}"/>
      </for-each>
    </for-each>
  </steps>
</scenario>
