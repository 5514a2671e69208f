<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/keys/withdrawn">
  <title>A route turns Not Valid when its key is withdrawn</title>
  <description>SRxCryptoAPI before 0.3.0.6 could not delete a key.</description>
  <include file="../../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="198.51.100.0/24" secure-path="64497"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm"/>

    <update-rpki>
      <key as="64496" withdraw="true"/>
    </update-rpki>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="not-valid"
                    requirement="rfc8205-5-revalidate"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm"/>
  </steps>
</scenario>
