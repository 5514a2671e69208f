<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/unknown/non-transitive" since="3">
  <title>Unknown non-transitive attributes of any size are skipped, and reach no internal neighbour</title>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="internal" as="64500" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="sender target"/>
    <link between="target internal"/>
    <link between="target receiver"/>
  </topology>

  <steps>
    <for-each>
      <case send="true"/>
      <case send="false"/>
      <for-each>
        <case n="1" flags="0x80" size="0"/>
        <case n="2" flags="0x90" size="2"/>
        <case n="3" flags="0x80" size="255"/>
        <case n="4" flags="0x80" size="256"/>
        <!-- The attribute behind it shows that the router has kept its place. -->
        <announce if="${send}" from="sender" prefix="198.18.${n}.0/24" as-path="64497">
          <attribute type="200" flags="${flags}" size="${size}"/>
          <attribute type="7">0000FBF1 C0000201</attribute>
        </announce>
        <for-each unless="${send}">
          <case to="receiver"/>
          <case to="internal"/>
          <expect from="target" to="${to}" prefix="198.18.${n}.0/24"
                  requirement="rfc4271-5-ignore-unknown">
            <lacks-attribute type="200"/>
            <has-attribute type="7">0000FBF1 C0000201</has-attribute>
          </expect>
        </for-each>
      </for-each>
    </for-each>
  </steps>
</scenario>
