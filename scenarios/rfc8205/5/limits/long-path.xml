<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/limits/long-path" since="3">
  <title>In a path of 36 segments, one bad signature or key at any depth makes it Not Valid</title>
  <include file="../../../shared/long-path.xml"/>
  <include file="../../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="${long-path}"/>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" at="64497"/>
        <case n="2" at="65602"/>
        <case n="3" at="65605"/>
        <case n="4" at="65609"/>
        <case n="5" at="65611"/>
        <case n="6" at="65616"/>
        <case n="7" at="65617"/>
        <case n="8" at="65621"/>
        <case n="9" at="65633"/>
        <case n="10" at="65635"/>
        <case n="11" at="64496"/>
        <for-each>
          <case host="0" fault="flipped-signature" value="" rule="algorithm"/>
          <case host="64" fault="wrong-target" value="64511" rule="algorithm"/>
          <case host="128" fault="unknown-ski" value="" rule="key-lookup"/>
          <case host="192" fault="key-of" value="65610" rule="key-lookup"/>

          <announce if="${sending}" from="sender" prefix="198.18.${n}.${host}/26"
                    secure-path="${long-path}">
            <fault kind="${fault}" at="${at}" value="${value}"/>
          </announce>
          <expect-verdict unless="${sending}" at="target" from="sender"
                          prefix="198.18.${n}.${host}/26" bgpsec="not-valid"
                          requirement="rfc8205-5.2-${rule}"/>
        </for-each>
      </for-each>
    </for-each>

    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" secure-path="64500 ${long-path}"
            signatures="valid" requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
