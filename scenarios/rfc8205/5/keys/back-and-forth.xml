<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/keys/back-and-forth" since="3">
  <title>Every stored route that a key signs follows it, each time that it goes and comes back</title>
  <cases>
    <case name="kept" reject="" rejects="false"/>
    <case name="rejected" reject="bgpsec-not-valid" rejects="true"/>
  </cases>
  <include file="../../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="198.18.1.0/24 2001:db8::/32" secure-path="64497 64498 64496"/>
    <announce from="sender" prefix="198.18.2.0/24" secure-path="64497 64498"/>
    <announce from="sender" prefix="198.18.3.0/24" secure-path="64497 64498*0 64499"/>
    <announce from="sender" prefix="198.18.4.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="198.18.5.0/24" secure-path="64497 64498 64496">
      <fault kind="flipped-signature" at="64496"/>
    </announce>

    <for-each>
      <case gone="true" reset="false" verdict="not-valid" dropped="${rejects}"/>
      <case gone="false" reset="false" verdict="valid" dropped="false"/>
      <case gone="true" reset="true" verdict="not-valid" dropped="${rejects}"/>
      <case gone="false" reset="false" verdict="valid" dropped="false"/>

      <update-rpki reset="${reset}">
        <key as="64498" withdraw="${gone}"/>
      </update-rpki>
      <for-each>
        <case prefix="198.18.1.0/24"/>
        <case prefix="2001:db8::/32"/>
        <case prefix="198.18.2.0/24"/>
        <case prefix="198.18.3.0/24"/>
        <expect-verdict at="target" from="sender" prefix="${prefix}" bgpsec="${verdict}"
                        requirement="rfc8205-5-revalidate"/>
        <expect-withdrawn if="${dropped}" from="target" to="receiver" prefix="${prefix}"
                          requirement="rfc8205-5-revalidate"/>
        <expect unless="${gone}" from="target" to="receiver" prefix="${prefix}" signatures="valid"
                requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
      </for-each>
      <expect-verdict at="target" from="sender" prefix="198.18.4.0/24" bgpsec="valid"
                      requirement="rfc8205-5.2-algorithm"/>
      <expect-verdict at="target" from="sender" prefix="198.18.5.0/24" bgpsec="not-valid"
                      requirement="rfc8205-5.2-algorithm"/>
    </for-each>
  </steps>
</scenario>
