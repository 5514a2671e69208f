<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/limits/longest-path" since="3">
  <title>With extended messages, paths of 256 and of 593 segments are validated to their end</title>
  <description>
    The filler repeats its ASes, which is no concern of a router that is not among them.
  </description>
  <let name="ten" value="65601 65602 65603 65604 65605 65606 65607 65608 65609 65610"/>
  <let name="fifty" value="${ten} ${ten} ${ten} ${ten} ${ten}"/>
  <let name="filler" value="${fifty} ${fifty} ${fifty} ${fifty} ${fifty}"/>
  <let name="path-256" value="64497 ${filler} 65611 65612 65613 65614 64496"/>
  <let name="path-593"
       value="64497 ${filler} ${fifty} 65611 ${filler} ${ten} ${ten} ${ten} ${ten} 64496"/>

  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <link between="sender target" extended-messages="true"/>
    <link between="target receiver" extended-messages="true"/>
  </topology>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" path="${path-256}" bad="" verdict="valid"/>
        <case n="2" path="${path-256}" bad="64496" verdict="not-valid"/>
        <case n="3" path="${path-593}" bad="" verdict="valid"/>
        <case n="4" path="${path-593}" bad="64496" verdict="not-valid"/>

        <announce if="${sending}" from="sender" prefix="198.18.${n}.0/24" secure-path="${path}">
          <fault if="${bad}" kind="flipped-signature" at="${bad}"/>
        </announce>
        <expect-verdict unless="${sending}" at="target" from="sender" prefix="198.18.${n}.0/24"
                        bgpsec="${verdict}" requirement="rfc8205-5.2-algorithm"/>
      </for-each>
    </for-each>
    <expect from="target" to="receiver" prefix="198.18.1.0/24" length="257" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
    <expect from="target" to="receiver" prefix="198.18.3.0/24" length="594" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
