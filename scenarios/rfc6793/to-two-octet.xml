<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6793/to-two-octet" since="3">
  <title>A two-octet neighbour gets AS4 attributes when an AS is above 65535, and only then</title>
  <let name="sender-four-octet" value="false"/>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="receiver" prefix="198.18.1.0/24" as-path="64502 65534">
      <attribute type="7">0000FFFE C0000201</attribute>
    </announce>
    <announce from="receiver" prefix="198.18.2.0/24" as-path="64502 65536">
      <attribute type="7">00010000 C0000201</attribute>
    </announce>
    <announce from="receiver" prefix="198.18.3.0/24" as-path="64502 4200000000 64499 64496"/>

    <expect from="target" to="sender" prefix="198.18.1.0/24"
            requirement="rfc6793-4.2.2-no-needless-as4">
      <has-attribute type="7">FFFE C0000201</has-attribute>
      <lacks-attribute type="17"/>
      <lacks-attribute type="18"/>
    </expect>
    <expect from="target" to="sender" prefix="198.18.2.0/24" as-path="64500 64502 65536"
            requirement="rfc6793-4.2.2-as4-path">
      <has-attribute type="2">02 03 FBF4 FBF6 5BA0</has-attribute>
    </expect>
    <expect from="target" to="sender" prefix="198.18.2.0/24"
            requirement="rfc6793-4.2.2-as4-aggregator">
      <has-attribute type="7">5BA0 C0000201</has-attribute>
      <has-attribute type="18">00010000 C0000201</has-attribute>
    </expect>
    <expect from="target" to="sender" prefix="198.18.3.0/24"
            as-path="64500 64502 4200000000 64499 64496" requirement="rfc6793-4.2.2-as4-path"/>
  </steps>
</scenario>
