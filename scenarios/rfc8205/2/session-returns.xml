<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/2/session-returns" since="3">
  <title>A session that returns with other capabilities is held to the new ones alone</title>
  <topology>
    <router name="neighbour" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="far" as="64502"/>
    <link between="neighbour target"/>
    <link between="target far"/>
  </topology>

  <steps>
    <announce from="neighbour" prefix="192.0.2.0/24"/>
    <announce from="far" prefix="198.51.100.0/24 2001:db8::/32"/>

    <for-each>
      <case offer="none" four-octet="true" inward="" out4="" out6=""/>
      <case offer="send receive-ipv6" four-octet="true" inward="true" out4="" out6="true"/>
      <case offer="receive-ipv4" four-octet="true" inward="" out4="true" out6=""/>
      <case offer="none" four-octet="false" inward="" out4="" out6=""/>
      <case offer="send receive" four-octet="true" inward="true" out4="true" out6="true"/>

      <reconfigure>
        <link between="neighbour target">
          <end router="neighbour" bgpsec="${offer}" four-octet="${four-octet}"/>
        </link>
      </reconfigure>
      <for-each>
        <case signed="${inward}" to="far" prefix="192.0.2.0/24"
              rule="rfc8205-4.1-unsigned-stays-unsigned"/>
        <case signed="${out4}" to="neighbour" prefix="198.51.100.0/24"
              rule="rfc8205-2.2-only-if-negotiated"/>
        <case signed="${out6}" to="neighbour" prefix="2001:db8::/32"
              rule="rfc8205-2.2-only-if-negotiated"/>
        <expect if="${signed}" from="target" to="${to}" prefix="${prefix}" signatures="valid"
                requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
        <expect unless="${signed}" from="target" to="${to}" prefix="${prefix}" signatures="absent"
                requirement="${rule}"/>
      </for-each>
    </for-each>
  </steps>
</scenario>
