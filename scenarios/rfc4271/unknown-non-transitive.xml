<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/unknown-non-transitive" since="2">
  <title>An unknown non-transitive attribute is ignored, and the route goes on without it</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497">
      <attribute type="200" flags="0x80">CAFE</attribute>
    </announce>
    <expect from="target" to="receiver" prefix="192.0.2.0/24"
            requirement="rfc4271-5-ignore-unknown">
      <lacks-attribute type="200"/>
    </expect>
    <expect-session at="target" with="sender" state="up" requirement="rfc4271-5-ignore-unknown"/>
  </steps>
</scenario>
