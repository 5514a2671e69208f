<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8608/signature-form">
  <title>A signature is DER, and its s may be high or low</title>
  <include file="../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497">
      <fault kind="high-s"/>
    </announce>
    <announce from="sender" prefix="198.51.100.0/24" secure-path="64497">
      <fault kind="not-der"/>
    </announce>

    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm"/>
    <either may-defer="true" requirement="rfc8205-5.2-algorithm">
      <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" bgpsec="not-valid"/>
      <expect-none from="target" to="receiver" prefix="198.51.100.0/24"/>
    </either>
  </steps>
</scenario>
