<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/neighbours/local-as" since="3">
  <title>A local AS holds for its own session, even among neighbours of one AS</title>
  <cases>
    <case name="plain" signed="false"/>
    <case name="signed" signed="true"/>
  </cases>

  <topology>
    <router name="ISP" as="64505" bgpsec="${signed}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}"/>
    <link between="ISP target"/>
    <for-each>
      <case neighbour="before" local-as=""/>
      <case neighbour="legacy" local-as="64510"/>
      <case neighbour="other-legacy" local-as="64511"/>
      <case neighbour="after" local-as=""/>
      <router name="${neighbour}" as="64496" bgpsec="${signed}"/>
      <link between="${neighbour} target">
        <end router="target" local-as="${local-as}"/>
      </link>
    </for-each>
  </topology>

  <steps>
    <announce from="ISP" prefix="192.0.2.0/24"/>
    <for-each>
      <case neighbour="before" n="1" as="64500" out="64500" in=""/>
      <case neighbour="legacy" n="2" as="64510" out="64510 64500*0" in="64510*0"/>
      <case neighbour="other-legacy" n="3" as="64511" out="64511 64500*0" in="64511*0"/>
      <case neighbour="after" n="4" as="64500" out="64500" in=""/>

      <announce from="${neighbour}" prefix="198.18.${n}.0/24"/>
      <expect-open from="target" to="${neighbour}" as="${as}"
                   requirement="rfc7705-3.3-by-neighbour"/>
      <expect unless="${signed}" from="target" to="${neighbour}" prefix="192.0.2.0/24"
              as-path="${as} 64505" requirement="rfc7705-3.3-by-neighbour"/>
      <expect if="${signed}" from="target" to="${neighbour}" prefix="192.0.2.0/24"
              secure-path="${out} 64505" signatures="valid"
              requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
      <expect unless="${signed}" from="target" to="ISP" prefix="198.18.${n}.0/24"
              as-path="64500 64496" requirement="rfc7705-3.3-global-to-others"/>
      <expect if="${signed}" from="target" to="ISP" prefix="198.18.${n}.0/24"
              secure-path="64500 ${in} 64496" signatures="valid"
              requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
      <expect-verdict if="${signed}" at="target" from="${neighbour}" prefix="198.18.${n}.0/24"
                      bgpsec="valid" requirement="rfc8205-5.2-target-as"/>
    </for-each>
  </steps>
</scenario>
