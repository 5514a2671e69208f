<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/7/many-signatures" since="3">
  <title>Two thousand signatures are all sound and have their own nonces, and validation keeps up</title>
  <description>
    The sender's rules verify each one. About one signature in 256 has a short r or s, which a
    router must encode as it is, and a poor source of nonces comes round again.
  </description>

  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true" reject="bgpsec-not-valid"/>
    <link between="sender target"/>
    <for-each>
      <case n="1" as="64502"/>
      <case n="2" as="64503"/>
      <case n="3" as="64504"/>
      <case n="4" as="64505"/>
      <router name="receiver-${n}" as="${as}"/>
      <link between="target receiver-${n}"/>
    </for-each>
  </topology>

  <steps>
    <for-each>
      <case a="10"/>
      <case a="11"/>
      <case a="12"/>
      <case a="13"/>
      <case a="14"/>
      <case a="15"/>
      <case a="16"/>
      <case a="17"/>
      <for-each>
        <case b="1"/>
        <case b="2"/>
        <case b="3"/>
        <case b="4"/>
        <case b="5"/>
        <case b="6"/>
        <case b="7"/>
        <case b="8"/>
        <announce from="sender"
                  prefix="10.${a}.${b}0.0/24 10.${a}.${b}1.0/24 10.${a}.${b}2.0/24
                          10.${a}.${b}3.0/24 10.${a}.${b}4.0/24 10.${a}.${b}5.0/24
                          10.${a}.${b}6.0/24 10.${a}.${b}7.0/24"/>
      </for-each>
    </for-each>

    <!-- A router may verify in another way once a key has been used often. -->
    <for-each>
      <case sending="true"/>
      <case sending="false"/>
      <for-each>
        <case n="1" form="zero-r"/>
        <case n="2" form="zero-s"/>
        <case n="3" form="zero-both"/>
        <case n="4" form="order-both"/>
        <case n="5" form="r-plus-order"/>
        <case n="6" form="s-plus-order"/>
        <case n="7" form="negative-s"/>
        <case n="8" form="trailing-octet"/>
        <announce if="${sending}" from="sender" prefix="198.18.${n}.0/24" secure-path="64497">
          <fault kind="degenerate" value="${form}"/>
        </announce>
        <expect-none unless="${sending}" from="target" to="receiver-1" prefix="198.18.${n}.0/24"
                     may-defer="true" requirement="rfc8205-5.2-algorithm"/>
      </for-each>
    </for-each>
    <for-each>
      <case prefix="10.10.10.0/24"/>
      <case prefix="10.13.77.0/24"/>
      <case prefix="10.17.77.0/24"/>
      <expect from="target" to="receiver-4" prefix="${prefix}" signatures="valid"
              requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"
              also-shows="rfc8205-7.8-fresh-nonce rfc8608-4-der-signature"/>
    </for-each>
  </steps>
</scenario>
