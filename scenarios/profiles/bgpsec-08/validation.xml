<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="profiles/bgpsec-08/validation" profile="bgpsec-08">
  <title>Under draft -08 a Valid path needs a ROA as well as its signatures</title>
  <include file="../../shared/line.xml"/>

  <rpki>
    <roa prefix="192.0.2.0/24 198.51.100.0/24" as="64496"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 203.0.113.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="198.51.100.0/24" secure-path="64497 64496">
      <fault kind="flipped-signature" at="64496"/>
    </announce>

    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="bgpsec08-5.2-signatures"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" bgpsec="not-valid"
                    requirement="bgpsec08-5.2-signatures"/>
    <expect-verdict at="target" from="sender" prefix="203.0.113.0/24" bgpsec="not-valid"
                    requirement="bgpsec08-5.2-needs-roa"/>
  </steps>
</scenario>
