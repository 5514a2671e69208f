<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/neighbours/encoding" since="3">
  <title>The size of an AS, and the families, are settled for each session by itself</title>
  <let name="four-octet" value="true"/>
  <let name="families" value=""/>

  <topology>
    <router name="sender" as="65537" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <link between="sender target"/>
    <for-each>
      <case neighbour="before"/>
      <case neighbour="two-octet" four-octet="false"/>
      <case neighbour="ipv4-only" families="ipv4"/>
      <case neighbour="after"/>
      <router name="${neighbour}" as="64502" bgpsec="false"/>
      <link between="target ${neighbour}" families="${families}">
        <end router="${neighbour}" four-octet="${four-octet}"/>
      </link>
    </for-each>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 2001:db8::/32"/>
    <for-each>
      <case neighbour="before" n="1" ipv6="true" rule="rfc6793-4.1-four-octet-encoding"
            in-rule="rfc6793-4.1-four-octet-encoding"/>
      <case neighbour="two-octet" n="2" ipv6="true" rule="rfc6793-4.2.2-as4-path"
            in-rule="rfc6793-4.2.3-merge"/>
      <case neighbour="ipv4-only" n="3" ipv6="false" rule="rfc6793-4.1-four-octet-encoding"
            in-rule="rfc6793-4.1-four-octet-encoding"/>
      <case neighbour="after" n="4" ipv6="true" rule="rfc6793-4.1-four-octet-encoding"
            in-rule="rfc6793-4.1-four-octet-encoding"/>

      <announce from="${neighbour}" prefix="198.18.${n}.0/24" as-path="64502 65536"/>
      <expect from="target" to="sender" prefix="198.18.${n}.0/24" as-path="64500 64502 65536"
              requirement="${in-rule}"/>
      <expect from="target" to="${neighbour}" prefix="192.0.2.0/24" as-path="64500 65537"
              requirement="${rule}"/>
      <expect if="${ipv6}" from="target" to="${neighbour}" prefix="2001:db8::/32"
              requirement="rfc4271-9.2-advertise"/>
      <expect-none unless="${ipv6}" from="target" to="${neighbour}" prefix="2001:db8::/32"
                   requirement="rfc5492-3-both-offered"/>
    </for-each>
  </steps>
</scenario>
