<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/otc/encodings" since="3">
  <title>An OTC that has the wrong length or flags is malformed; of two, the first counts</title>
  <description>Each row has a provider of its own, so that a reset can be traced to its row.</description>
  <let name="second" value=""/>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false" roles="true"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link customer="receiver" provider="target"/>
    <for-each>
      <case n="1"/> <case n="2"/> <case n="3"/> <case n="4"/> <case n="5"/> <case n="6"/>
      <router name="s${n}" as="6554${n}" bgpsec="false"/>
      <link customer="target" provider="s${n}"/>
    </for-each>
  </topology>

  <steps>
    <for-each>
      <case send="true"/>
      <case send="false"/>
      <for-each>
        <case n="1" flags="0xC0" size="0" value="" rule="rfc9234-5-malformed"/>
        <case n="2" flags="0xC0" size="2" value="FBF0" rule="rfc9234-5-malformed"/>
        <case n="3" flags="0xE0" size="8" value="0000FBF0 0000FBF0" rule="rfc9234-5-malformed"/>
        <case n="4" flags="0x80" size="4" value="0000FBF0" rule="rfc7606-3-flags"/>
        <case n="5" flags="0x40" size="4" value="0000FBF0" rule="rfc7606-3-flags"/>
        <case n="6" flags="0xD0" size="4" value="0000FBF0" second="0000FBF3"
              rule="rfc7606-3-duplicate"/>
        <announce if="${send}" from="s${n}" prefix="198.18.${n}.0/24" as-path="6554${n} 64496">
          <attribute type="35" flags="${flags}" size="${size}">${value}</attribute>
          <attribute if="${second}" type="35" mode="add">${second}</attribute>
        </announce>
        <for-each unless="${send}">
          <case prefix="198.18.${n}.0/24"/>
          <expect-none unless="${second}" from="target" to="receiver" prefix="${prefix}"
                       requirement="${rule}"/>
          <expect if="${second}" from="target" to="receiver" prefix="${prefix}" otc="64496"
                  requirement="${rule}"/>
          <expect-session at="target" with="s${n}" state="up" requirement="${rule}"/>
        </for-each>
      </for-each>
    </for-each>
  </steps>
</scenario>
