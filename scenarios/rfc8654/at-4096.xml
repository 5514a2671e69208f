<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8654/at-4096" since="3">
  <title>Without extended messages, 4,096 octets are taken, and 4,097 are neither taken nor sent</title>
  <description>
    Beside the unknown attribute's value, an UPDATE with a path of one AS has 51 octets here. Each
    further AS, such as the target's, takes 4 more.
  </description>
  <include file="../shared/six-senders.xml"/>

  <steps>
    <announce from="s1" prefix="198.18.1.0/24" as-path="64505">
      <attribute type="200" size="4045" flags="0x80"/>
    </announce>
    <expect-session at="target" with="s1" state="up" requirement="rfc4271-4.1-largest-message"/>

    <!-- The replacement fits on its way in, and would have 4,097 octets on its way out. -->
    <announce from="s2" prefix="198.18.2.0/24" as-path="64506"/>
    <announce from="s2" prefix="198.18.2.0/24" as-path="64506 64496">
      <attribute type="200" size="4038" flags="0xC0"/>
    </announce>
    <either requirement="rfc4271-9.2-too-large">
      <expect-withdrawn from="target" to="receiver" prefix="198.18.2.0/24"/>
      <expect from="target" to="receiver" prefix="198.18.2.0/24" as-path="64500 64506 64496"
              excuses="true">
        <lacks-attribute type="200"/>
      </expect>
    </either>

    <announce from="s3" prefix="198.18.3.0/24" as-path="64507">
      <attribute type="200" size="4046" flags="0x80"/>
    </announce>
    <either requirement="rfc4271-6.1-length">
      <expect-notification from="target" to="s3" code="1" subcode="2"/>
      <expect-open from="target" to="s3" has="extended-message" excuses="true"/>
    </either>
  </steps>
</scenario>
