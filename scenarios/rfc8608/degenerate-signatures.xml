<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8608/degenerate-signatures" since="3">
  <title>No degenerate signature is valid, wherever it stands</title>
  <description>
    Most of them still hold the valid r and s, for a verifier that reads them leniently or reduces
    them modulo the order. A router may also take them for malformed.
  </description>
  <let name="rule" value="rfc8205-5.2-algorithm"/>
  <include file="../shared/line.xml"/>

  <steps>
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case host="0" at="64497"/>
        <case host="64" at="64498"/>
        <case host="128" at="64496"/>
        <for-each>
          <case n="1" form="zero-r"/>
          <case n="2" form="zero-s"/>
          <case n="3" form="zero-both"/>
          <case n="4" form="order-r"/>
          <case n="5" form="order-s"/>
          <case n="6" form="order-both"/>
          <case n="7" form="r-plus-order"/>
          <case n="8" form="s-plus-order"/>
          <case n="9" form="wide-r"/>
          <case n="10" form="wide-s"/>
          <case n="11" form="negative-r"/>
          <case n="12" form="negative-s"/>
          <case n="13" form="huge-r"/>
          <case n="14" form="padded-r"/>
          <case n="15" form="padded-s"/>
          <case n="16" form="unpadded-s"/>
          <case n="17" form="trailing-octet"/>
          <case n="18" form="long-tail"/>
          <case n="19" form="third-integer"/>
          <case n="20" form="no-s"/>
          <case n="21" form="wrong-tag"/>
          <case n="22" form="short-sequence"/>
          <case n="23" form="truncated"/>
          <case n="24" form="empty"/>
          <case n="25" form="long-form-sequence" rule="rfc8608-4-refuse-ber"/>
          <case n="26" form="long-form-integer" rule="rfc8608-4-refuse-ber"/>
          <case n="27" form="indefinite-length" rule="rfc8608-4-refuse-ber"/>

          <announce if="${sending}" from="sender" prefix="198.18.${n}.${host}/26"
                    secure-path="64497 64498 64496">
            <fault kind="degenerate" at="${at}" value="${form}"/>
          </announce>
          <either unless="${sending}" may-defer="true" requirement="${rule}">
            <expect-verdict at="target" from="sender" prefix="198.18.${n}.${host}/26"
                            bgpsec="not-valid"/>
            <expect-none from="target" to="receiver" prefix="198.18.${n}.${host}/26"/>
          </either>
        </for-each>
      </for-each>
    </for-each>

    <!-- A failure leaves nothing behind that spoils the next route. -->
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64498 64496"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm"/>
    <expect-session at="target" with="sender" state="up" requirement="rfc8205-5.1-not-an-error"/>
  </steps>
</scenario>
