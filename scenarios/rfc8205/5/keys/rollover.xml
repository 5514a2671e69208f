<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/keys/rollover">
  <title>In a key rollover both keys of the AS are good, and then only the new one</title>
  <include file="../../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497"/>
    <update-rpki>
      <key as="64497" name="next"/>
    </update-rpki>
    <announce from="sender" prefix="198.51.100.0/24" secure-path="64497" key="next"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm" also-shows="rfc8205-5.2-key-lookup"/>

    <update-rpki>
      <key as="64497" withdraw="true"/>
    </update-rpki>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="not-valid"
                    requirement="rfc8205-5-revalidate"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm"/>
  </steps>
</scenario>
