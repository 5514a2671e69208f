<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/malformed-attributes" since="3">
  <title>Each kind of malformed attribute withdraws its route, and leaves the neighbour's others</title>
  <description>Each row has a neighbour of its own, so that a reset can be traced to its row.</description>
  <cases>
    <case name="lengths" lengths="true" flags=""/>
    <case name="flags" lengths="" flags="true"/>
  </cases>
  <let name="value" value=""/>
  <let name="size" value=""/>
  <let name="bits" value=""/>
  <let name="mode" value=""/>
  <let name="before" value=""/>
  <let name="spoil" value=""/>
  <let name="after" value=""/>
  <include file="../shared/six-senders.xml"/>

  <steps>
    <for-each>
      <case before="true"/>
      <case spoil="true"/>
      <case after="true"/>
      <for-each>
        <case on="${lengths}" n="1" as="64505" type="1" size="0" rule="7.1-origin"/>
        <case on="${lengths}" n="2" as="64506" type="2" value="02 01 0000FBFA 02"
              rule="7.2-as-path"/>
        <case on="${lengths}" n="3" as="64507" type="3" size="5" value="C0000201"
              rule="7.3-next-hop"/>
        <case on="${lengths}" n="4" as="64508" type="4" size="3" rule="7.4-med"/>
        <case on="${lengths}" n="5" as="64509" type="4" size="8" rule="7.4-med"/>
        <case on="${lengths}" n="6" as="64510" type="8" size="0" rule="7.8-communities"/>
        <case on="${flags}" n="1" as="64505" type="2" bits="0xC0" rule="3-flags"/>
        <case on="${flags}" n="2" as="64506" type="2" bits="0x00" rule="3-flags"/>
        <case on="${flags}" n="3" as="64507" type="4" size="4" bits="0xC0" rule="3-flags"/>
        <case on="${flags}" n="4" as="64508" type="8" value="FBF0 0001" bits="0x80" rule="3-flags"/>
        <case on="${flags}" n="5" as="64509" type="8" value="FBF0 0001" bits="0x40" rule="3-flags"/>
        <case on="${flags}" n="6" as="64510" type="3" mode="remove" rule="3-mandatory"/>
        <for-each if="${on}">
          <case spoilt="198.18.${n}.0/24" other="198.18.1${n}.0/24"/>
          <announce if="${before}" from="s${n}" prefix="${spoilt} ${other}" as-path="${as}"/>
          <announce if="${spoil}" from="s${n}" prefix="${spoilt}" as-path="${as} 64496">
            <attribute type="${type}" flags="${bits}" size="${size}"
                       mode="${mode}">${value}</attribute>
          </announce>
          <expect-withdrawn if="${after}" from="target" to="receiver" prefix="${spoilt}"
                            requirement="rfc7606-${rule}"/>
          <expect-session if="${after}" at="target" with="s${n}" state="up"
                          requirement="rfc7606-${rule}"/>
          <expect if="${after}" from="target" to="receiver" prefix="${other}"
                  requirement="rfc7606-${rule}"/>
        </for-each>
      </for-each>
    </for-each>
  </steps>
</scenario>
