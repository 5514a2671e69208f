<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/verdicts/as4-path">
  <title>From a two-octet neighbour, the path is verified with AS4_PATH merged in</title>
  <let name="sender-four-octet" value="false"/>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <aspa customer="65536" providers="65537"/>
    <aspa customer="65537" providers="64497"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 65537 65536"/>
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497 65538 65536"/>

    <expect from="sender" to="target" prefix="192.0.2.0/24" requirement="rfc4271-4-well-formed">
      <has-attribute type="2">02 03 FBF1 5BA0 5BA0</has-attribute>
      <has-attribute type="17"/>
    </expect>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="valid"
                    requirement="aspa-5-as4-path"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" aspa="invalid"
                    requirement="aspa-5-as4-path"/>
  </steps>
</scenario>
