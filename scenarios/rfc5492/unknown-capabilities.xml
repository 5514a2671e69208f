<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc5492/unknown-capabilities" since="3">
  <title>Capabilities that a router does not know, or gets twice, do not disturb the session</title>
  <description>Each neighbour adds capabilities of one kind to its usual OPEN.</description>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="target receiver"/>
    <for-each>
      <case from="empty" as="64496" one="239" first="" two="254" second=""/>
      <!-- Read as capabilities, these values would be a role and another AS. -->
      <case from="look-alike" as="64497" one="240" first="09 01 00" two="240"
            second="41 04 0000FBFF"/>
      <!-- A private AFI, and a private SAFI of IPv4. -->
      <case from="other-families" as="64498" one="1" first="FDE8 00 01" two="1"
            second="0001 00 F1"/>
      <case from="repeated" as="64499" one="1" first="0001 00 01" two="1" second="0002 00 01"/>
      <router name="${from}" as="${as}" bgpsec="false"/>
      <link between="${from} target">
        <end router="${from}">
          <open>
            <capability code="${one}">${first}</capability>
            <capability code="${two}">${second}</capability>
          </open>
        </end>
      </link>
    </for-each>
  </topology>

  <steps>
    <for-each>
      <case from="empty" as="64496" n="1" rule="3-ignore-unknown"/>
      <case from="look-alike" as="64497" n="2" rule="3-ignore-unknown"/>
      <case from="other-families" as="64498" n="3" rule="3-ignore-unknown"/>
      <case from="repeated" as="64499" n="4" rule="4-repeated"/>
      <announce from="${from}" prefix="198.18.${n}.0/24" as-path="${as} 65536"/>
      <expect-session at="target" with="${from}" state="up" requirement="rfc5492-${rule}"/>
      <expect from="target" to="receiver" prefix="198.18.${n}.0/24" as-path="64500 ${as} 65536"
              requirement="rfc5492-${rule}"/>
    </for-each>
  </steps>
</scenario>
