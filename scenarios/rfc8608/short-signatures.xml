<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8608/short-signatures" since="3">
  <title>A signature with a short r, a short s or a high s is valid, wherever it stands</title>
  <include file="../shared/line.xml"/>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" at="64497"/>
        <case n="2" at="64498"/>
        <case n="3" at="64496"/>
        <for-each>
          <case host="0" fault="short-der" value="r"/>
          <case host="64" fault="short-der" value="s"/>
          <case host="128" fault="high-s" value=""/>

          <announce if="${sending}" from="sender" prefix="198.18.${n}.${host}/26"
                    secure-path="64497 64498 64496">
            <fault kind="${fault}" at="${at}" value="${value}"/>
          </announce>
          <expect-verdict unless="${sending}" at="target" from="sender"
                          prefix="198.18.${n}.${host}/26" bgpsec="valid"
                          requirement="rfc8205-5.2-algorithm"/>
          <expect unless="${sending}" from="target" to="receiver" prefix="198.18.${n}.${host}/26"
                  signatures="valid"
                  requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
        </for-each>
      </for-each>
    </for-each>
  </steps>
</scenario>
