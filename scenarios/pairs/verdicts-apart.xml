<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/verdicts-apart" since="3">
  <title>Each verdict stands by itself, and only the rejected kind drops a route</title>
  <cases>
    <case name="aspa" reject="aspa-invalid" drops-aspa="true" rule="aspa-5.6-invalid-ineligible"/>
    <case name="origin" reject="origin-invalid" drops-origin="true" rule="rfc6811-3-match"/>
    <case name="bgpsec" reject="bgpsec-not-valid" drops-bgpsec="true" signed="true"
          rule="rfc8205-5.2-algorithm"/>
    <case name="all-but-bgpsec" reject="aspa-invalid origin-invalid" drops-aspa="true"
          drops-origin="true" signed="true" rule="rfc8205-5-use-secure-path"/>
  </cases>
  <let name="signed" value="false"/>
  <let name="drops-aspa" value=""/>
  <let name="drops-origin" value=""/>
  <let name="drops-bgpsec" value=""/>

  <topology>
    <router name="sender" as="64497" bgpsec="${signed}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}" reject="${reject}"/>
    <router name="receiver" as="64502" bgpsec="${signed}"/>
    <link customer="sender" provider="target"/>
    <link customer="receiver" provider="target"/>
  </topology>

  <rpki>
    <aspa customer="64496" providers="64498 64499 64511"/>
    <aspa customer="64498" providers="64497"/>
    <aspa customer="64511" providers="0"/>
    <roa prefix="198.18.1.0/24" max-length="32" as="64496"/>
    <roa prefix="198.18.3.0/24" max-length="32" as="64498"/>
  </rpki>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" origin="valid" by-origin=""/>
        <case n="2" origin="not-found" by-origin=""/>
        <case n="3" origin="invalid" by-origin="${drops-origin}"/>
        <for-each>
          <case tens="1" via="64498" aspa="valid" by-aspa=""/>
          <case tens="2" via="64499" aspa="unknown" by-aspa=""/>
          <case tens="3" via="64511" aspa="invalid" by-aspa="${drops-aspa}"/>
          <for-each>
            <case prefix="198.18.${n}.${tens}1/32" bgpsec="unsigned" wanted="true"
                  as-path="64497 ${via} 64496" secure-path="" bad=""
                  dropped="${by-origin}${by-aspa}"/>
            <case prefix="198.18.${n}.${tens}2/32" bgpsec="valid" wanted="${signed}" as-path=""
                  secure-path="64497 ${via} 64496" bad="" dropped="${by-origin}${by-aspa}"/>
            <case prefix="198.18.${n}.${tens}3/32" bgpsec="not-valid" wanted="${signed}" as-path=""
                  secure-path="64497 ${via} 64496" bad="true"
                  dropped="${by-origin}${by-aspa}${drops-bgpsec}"/>

            <announce if="${sending}" from="sender" prefix="${prefix}" as-path="${as-path}"
                      secure-path="${secure-path}">
              <fault if="${bad}" kind="flipped-signature"/>
            </announce>
            <for-each if="${wanted}" unless="${sending}">
              <case/>
              <expect-none if="${dropped}" from="target" to="receiver" prefix="${prefix}"
                           may-defer="${drops-bgpsec}" requirement="${rule}"/>
              <expect unless="${dropped}" from="target" to="receiver" prefix="${prefix}"
                      requirement="rfc4271-9.2-advertise"/>
              <expect-verdict unless="${dropped}" at="target" from="sender" prefix="${prefix}"
                              origin="${origin}" requirement="rfc6811-2-state"/>
              <expect-verdict unless="${dropped}" at="target" from="sender" prefix="${prefix}"
                              aspa="${aspa}" requirement="aspa-5.4-upstream"/>
              <expect-verdict if="${signed}" unless="${dropped}" at="target" from="sender"
                              prefix="${prefix}" bgpsec="${bgpsec}"
                              requirement="rfc8205-5.2-algorithm"/>
            </for-each>
          </for-each>
        </for-each>
      </for-each>
    </for-each>
  </steps>
</scenario>
