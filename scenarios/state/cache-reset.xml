<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/cache-reset" since="3">
  <title>After each Cache Reset, old and new routes are judged by the new records alone</title>
  <description>
    Of four records, the first goes, the second changes, the third stays and the fourth is new. Then
    all is put back. A new route shows what the router has loaded. An old one shows whether it looked
    again, and is excused if the new one has the earlier verdict too.
  </description>
  <cases>
    <case name="aspa" aspa="true" none="unknown" again="aspa-5.2-authorized"
          loads="8210bis-8.3-cache-reset"/>
    <case name="origin" aspa="false" none="not-found" again="rfc6811-4-revalidate"
          loads="rfc8210-8.3-cache-reset rfc6810-6.3-cache-reset"/>
  </cases>
  <include file="../shared/plain-line.xml"/>
  <rpki>
    <for-each>
      <case n="1"/> <case n="2"/> <case n="3"/>
      <aspa if="${aspa}" customer="6554${n}" providers="64497"/>
      <roa unless="${aspa}" prefix="198.18.${n}.0/24" max-length="26" as="6554${n}"/>
    </for-each>
  </rpki>

  <steps>
    <for-each>
      <case n="1"/> <case n="2"/> <case n="3"/> <case n="4"/>
      <announce from="sender" prefix="198.18.${n}.0/26" as-path="64497 6554${n}"/>
    </for-each>
    <for-each>
      <case new="64" back="false" gone="1" added="4" second="64505" was="valid" now="invalid"/>
      <case new="128" back="true" gone="4" added="1" second="64497" was="invalid" now="valid"/>
      <update-rpki if="${aspa}" reset="true">
        <aspa customer="6554${gone}" withdraw="true"/>
        <aspa customer="65542" providers="${second}"/>
        <aspa customer="6554${added}" providers="64497"/>
      </update-rpki>
      <update-rpki unless="${aspa}" reset="true">
        <roa prefix="198.18.${gone}.0/24" max-length="26" as="6554${gone}" withdraw="true"/>
        <roa unless="${back}" prefix="198.18.2.0/24" max-length="26" as="65542" withdraw="true"/>
        <roa if="${back}" prefix="198.18.2.0/24" max-length="26" as="65542"/>
        <roa prefix="198.18.2.0/24" as="65542" withdraw="${back}"/>
        <roa prefix="198.18.${added}.0/24" max-length="26" as="6554${added}"/>
      </update-rpki>
      <for-each>
        <case n="${gone}" before="valid" after="${none}"/>
        <case n="2" before="${was}" after="${now}"/>
        <case n="3" before="${none}" after="valid"/>
        <case n="${added}" before="${none}" after="valid"/>
        <announce from="sender" prefix="198.18.${n}.${new}/26" as-path="64497 6554${n}"/>
        <expect-verdict if="${aspa}" at="target" from="sender" prefix="198.18.${n}.${new}/26"
                        aspa="${after}" requirement="${loads}"/>
        <either if="${aspa}" requirement="${again}">
          <expect-verdict at="target" from="sender" prefix="198.18.${n}.0/26" aspa="${after}"/>
          <expect-verdict at="target" from="sender" prefix="198.18.${n}.${new}/26" aspa="${before}"
                          excuses="true"/>
        </either>
        <expect-verdict unless="${aspa}" at="target" from="sender" prefix="198.18.${n}.${new}/26"
                        origin="${after}" requirement="${loads}"/>
        <either unless="${aspa}" requirement="${again}">
          <expect-verdict at="target" from="sender" prefix="198.18.${n}.0/26" origin="${after}"/>
          <expect-verdict at="target" from="sender" prefix="198.18.${n}.${new}/26"
                          origin="${before}" excuses="true"/>
        </either>
      </for-each>
    </for-each>
  </steps>
</scenario>
