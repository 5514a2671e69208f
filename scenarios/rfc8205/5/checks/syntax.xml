<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/checks/syntax" since="3">
  <title>A BGPsec_PATH with an octet too many or too few, in any of its parts, is malformed</title>
  <let name="at" value=""/>
  <let name="second-block" value=""/>
  <include file="../../../shared/line.xml"/>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" fault="stray-in-path" value="1"/>
        <case n="2" fault="stray-in-path" value="5"/>
        <case n="3" fault="stray-in-block" value="1"/>
        <case n="4" fault="stray-in-block" value="21"/>
        <case n="5" fault="stray-in-block" value="1" second-block="block-after"/>
        <case n="6" fault="stray-in-block" value="1" second-block="block-before"/>
        <case n="7" fault="stray-at-end" value="1"/>
        <case n="8" fault="stray-at-end" value="2"/>
        <case n="9" fault="stray-at-end" value="3"/>
        <case n="10" fault="stray-at-end" value="1" second-block="block-after"/>
        <case n="11" fault="cut-block" value="1"/>
        <case n="12" fault="cut-block" value="1" second-block="block-after"/>
        <case n="13" fault="cut-block" value="1" second-block="block-before"/>
        <case n="14" fault="cut-attribute" value="1"/>
        <case n="15" fault="cut-attribute" value="1" second-block="block-after"/>
        <case n="16" fault="secure-path-length" value="0"/>
        <case n="17" fault="secure-path-length" value="1"/>
        <case n="18" fault="secure-path-length" value="18"/>
        <case n="19" fault="secure-path-length" value="65534"/>
        <case n="20" fault="block-length" value="1"/>
        <case n="21" fault="block-length" value="2"/>
        <case n="22" fault="block-length" value="3"/>
        <case n="23" fault="block-length" value="65535"/>
        <case n="24" fault="signature-length" value="0"/>
        <case n="25" fault="signature-length" at="64498" value="65535"/>
        <case n="26" fault="signature-length" at="64496" value="73"/>
        <case n="27" fault="signature-length" at="64496" value="60"/>

        <announce if="${sending}" from="sender" prefix="198.18.${n}.0/24"
                  secure-path="64497 64498 64496">
          <fault if="${second-block}" kind="${second-block}" value="2"/>
          <fault kind="${fault}" at="${at}" value="${value}"/>
        </announce>
        <expect-none unless="${sending}" from="target" to="receiver" prefix="198.18.${n}.0/24"
                     requirement="rfc8205-5.2-check-1"/>
      </for-each>

      <!-- The least that the attribute can hold, and then its flags -->
      <for-each>
        <case n="28" size="0" octets="" flags=""/>
        <case n="29" size="" octets="00" flags=""/>
        <case n="30" size="" octets="0002" flags=""/>
        <case n="31" size="" octets="0002 0003 01" flags=""/>
        <case n="32" size="" octets="" flags="0x40"/>
        <case n="33" size="" octets="" flags="0x00"/>

        <announce if="${sending}" from="sender" prefix="198.18.${n}.0/24" secure-path="64497">
          <attribute type="33" size="${size}" flags="${flags}">${octets}</attribute>
        </announce>
        <expect-none unless="${sending}" from="target" to="receiver" prefix="198.18.${n}.0/24"
                     requirement="rfc8205-5.2-check-1"/>
      </for-each>
    </for-each>
    <expect-session at="target" with="sender" state="up"
                    requirement="rfc8205-5.2-treat-as-withdraw"/>
  </steps>
</scenario>
