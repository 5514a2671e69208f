<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/limits/flags" since="3">
  <title>Each unassigned flag is hashed, ignored and passed on, in any segment</title>
  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <router name="plain" as="64503" bgpsec="false"/>
    <link between="sender target"/>
    <link between="target receiver"/>
    <link between="target plain"/>
  </topology>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" at="64497" flags="0x01"/>
        <case n="2" at="64497" flags="0x7F"/>
        <case n="3" at="64498" flags="0x40"/>
        <case n="4" at="64496" flags="0x7F"/>

        <announce if="${sending}" from="sender" prefix="198.18.${n}.0/24"
                  secure-path="64497 64498 64496">
          <fault kind="flags" at="${at}" value="${flags}"/>
        </announce>
        <expect-verdict unless="${sending}" at="target" from="sender" prefix="198.18.${n}.0/24"
                        bgpsec="valid" requirement="rfc8205-3.1-flags-ignored"/>
        <expect unless="${sending}" from="target" to="receiver" prefix="198.18.${n}.0/24"
                signatures="valid"
                requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"
                also-shows="rfc8205-4-no-confed-flag"/>
        <expect unless="${sending}" from="target" to="plain" prefix="198.18.${n}.0/24"
                as-path="64500 64497 64498 64496" requirement="rfc8205-4.4-rebuild"/>
      </for-each>
    </for-each>
  </steps>
</scenario>
