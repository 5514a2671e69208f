<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/limits/pcounts" since="3">
  <title>Any pCount, and any sum of them, is Valid, is signed on as it came, and is rebuilt in full</title>
  <let name="rebuilt" value=""/>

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
      <case n="1" path="64497*127 64496"/>
      <case n="2" path="64497 64496*128"/>
      <case n="3" path="64497*253 64496"/>
      <case n="4" path="64497*255"/>
      <case n="5" path="64497 64496*255"/>
      <case n="6" path="64497*128 64498 64496*128"/>
      <case n="7" path="64497*255 64496*255"/>
      <case n="8" path="64497*255 64498*2 64496*255"/>
      <!-- Segments of one AS in a row are discouraged, but sound. -->
      <case n="9" path="64497 64497 64496*2 64496"/>
      <case n="10" path="64497*255 64497*2 64496"/>
      <case n="11" path="64497 64496*0" rebuilt="64497"/>
      <case n="12" path="64497 64498*0 64499*0 64496*0" rebuilt="64497"/>
      <case n="13" path="64497*2 64498*0 64499*0 64496*3" rebuilt="64497*2 64496*3"/>
      <case n="14" path="64497*255 64498*0 64496" rebuilt="64497*255 64496"/>

      <announce from="sender" prefix="198.18.${n}.0/24" secure-path="${path}"/>
      <expect-verdict at="target" from="sender" prefix="198.18.${n}.0/24" bgpsec="valid"
                      requirement="rfc8205-5.2-algorithm"/>
      <expect from="target" to="receiver" prefix="198.18.${n}.0/24" secure-path="64500 ${path}"
              signatures="valid"
              requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
      <expect unless="${rebuilt}" from="target" to="plain" prefix="198.18.${n}.0/24"
              as-path="64500 ${path}" requirement="rfc8205-4.4-rebuild"/>
      <expect if="${rebuilt}" from="target" to="plain" prefix="198.18.${n}.0/24"
              as-path="64500 ${rebuilt}" requirement="rfc8205-4.4-rebuild"/>
    </for-each>
  </steps>
</scenario>
