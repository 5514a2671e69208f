<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/tie-breaks" since="3">
  <title>Ties go by ORIGIN, then by MULTI_EXIT_DISC within one AS, then by identifier</title>
  <description>
    The routes come over iBGP, where no router may keep the older one instead (RFC 5004). Routers
    have their identifiers in the order of the topology.
  </description>
  <cases>
    <case name="plain" signed="false" rule="rfc4271-9.1.2.2-order"/>
    <case name="signed" signed="true" rule="rfc8205-5-use-secure-path"/>
  </cases>

  <topology>
    <router name="low" as="64500" bgpsec="${signed}"/>
    <router name="high" as="64500" bgpsec="${signed}"/>
    <router name="target" as="64500" under-test="true" bgpsec="${signed}"/>
    <link between="low target"/>
    <link between="high target"/>
  </topology>

  <steps>
    <for-each>
      <case n="1" via="64497" med="10" origin="00"/>
      <case n="2" via="64498" med="10" origin="00"/>
      <case n="3" via="64497" med="30" origin="00"/>
      <case n="4" via="64497" med="10" origin="02"/>
      <case n="5" via="64497" med="30" origin="00"/>
      <announce from="high" prefix="198.18.${n}.0/24" secure-path="${via} 64499" med="${med}">
        <attribute type="1">${origin}</attribute>
      </announce>
    </for-each>
    <for-each>
      <case n="1" origin="00"/>
      <case n="2" origin="00"/>
      <case n="3" origin="00"/>
      <case n="4" origin="01"/>
      <case n="5" origin="01"/>
      <announce from="low" prefix="198.18.${n}.0/24" secure-path="64497 64496" med="20">
        <attribute type="1">${origin}</attribute>
      </announce>
    </for-each>

    <for-each>
      <case n="1" best="high"/>
      <case n="2" best="low"/>
      <case n="3" best="low"/>
      <case n="4" best="low"/>
      <case n="5" best="high"/>
      <expect-best at="target" from="${best}" prefix="198.18.${n}.0/24" requirement="${rule}"/>
    </for-each>
  </steps>
</scenario>
