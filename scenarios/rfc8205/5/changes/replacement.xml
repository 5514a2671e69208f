<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/changes/replacement" since="3">
  <title>A new route is judged and passed on for what it is, whatever it replaces</title>
  <description>
    All of the routes have the same ASes, so only their signatures tell them apart.
  </description>
  <cases>
    <case name="kept" reject="" rejects="false"/>
    <case name="rejected" reject="bgpsec-not-valid" rejects="true"/>
  </cases>
  <let name="secure-path" value="64497 64496"/>
  <let name="as-path" value=""/>
  <let name="fault" value=""/>
  <let name="at" value=""/>
  <let name="value" value=""/>
  <include file="../../../shared/line.xml"/>

  <steps>
    <for-each>
      <case old="1"/>
      <case old="2" fault="flipped-signature" at="64496"/>
      <case old="3" secure-path="" as-path="64497 64496"/>
      <case old="4" fault="algorithm" value="2"/>
      <case old="5" fault="missing-signature"/>
      <for-each>
        <case new="1"/>
        <case new="2"/>
        <case new="3"/>
        <case new="4"/>
        <case new="5"/>
        <announce from="sender" prefix="198.18.${old}${new}.0/24" secure-path="${secure-path}"
                  as-path="${as-path}">
          <fault if="${fault}" kind="${fault}" at="${at}" value="${value}"/>
        </announce>
      </for-each>
    </for-each>

    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case new="1" verdict="valid" sent="valid"
              rule="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed" gone="false"/>
        <case new="2" fault="flipped-signature" at="64497" verdict="not-valid" sent="not-valid"
              rule="rfc8205-4.2-construct rfc8205-4.1-keep-if-not-valid" gone="${rejects}"/>
        <case new="3" fault="unknown-ski" at="64496" verdict="not-valid" sent="not-valid"
              rule="rfc8205-4.2-construct rfc8205-4.1-keep-if-not-valid" gone="${rejects}"/>
        <case new="4" secure-path="" as-path="64497 64496" verdict="unsigned" sent="absent"
              rule="rfc8205-4.1-unsigned-stays-unsigned" gone="false"/>
        <case new="5" fault="extra-signature" verdict="" sent="" rule="" gone="true"/>
        <for-each>
          <case old="1"/>
          <case old="2"/>
          <case old="3"/>
          <case old="4"/>
          <case old="5"/>
          <announce if="${sending}" from="sender" prefix="198.18.${old}${new}.0/24"
                    secure-path="${secure-path}" as-path="${as-path}">
            <fault if="${fault}" kind="${fault}" at="${at}"/>
          </announce>
          <expect-verdict if="${verdict}" unless="${sending}" at="target" from="sender"
                          prefix="198.18.${old}${new}.0/24" bgpsec="${verdict}"
                          requirement="rfc8205-5.2-algorithm"/>
          <expect-none if="${gone}" unless="${sending}" from="target" to="receiver"
                       prefix="198.18.${old}${new}.0/24" may-defer="true"
                       requirement="rfc4271-9-replace"/>
          <for-each unless="${gone}">
            <case/>
            <expect unless="${sending}" from="target" to="receiver"
                    prefix="198.18.${old}${new}.0/24" signatures="${sent}" requirement="${rule}"/>
          </for-each>
        </for-each>
      </for-each>
    </for-each>
  </steps>
</scenario>
