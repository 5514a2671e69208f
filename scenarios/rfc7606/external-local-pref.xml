<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/external-local-pref" since="2">
  <title>A LOCAL_PREF from an external neighbour wins its route nothing</title>
  <topology>
    <router name="long" as="64497" bgpsec="false"/>
    <router name="short" as="64498" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <link customer="long" provider="target"/>
    <link customer="short" provider="target"/>
  </topology>

  <steps>
    <announce from="short" prefix="192.0.2.0/24 198.51.100.0/24" as-path="64498 64496"/>
    <announce from="long" prefix="192.0.2.0/24" as-path="64497 64499 64496">
      <attribute type="5">000003E8</attribute>
    </announce>
    <expect-best at="target" from="short" prefix="192.0.2.0/24"
                 requirement="rfc7606-7.5-local-pref"/>
    <expect-best at="target" from="short" prefix="198.51.100.0/24"
                 requirement="rfc4271-9.1.2-select"/>
  </steps>
</scenario>
