<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/limits/long-paths" since="3">
  <title>One bad hop is found at either end of a path of hundreds of ASes, or deep inside</title>
  <description>
    ASPAs make a ramp that climbs from 70299 to 70000, and one that descends from 70599 to 70300.
    Each AS on them also lists 64510, which has no ASPA. A router may refuse a path for its length.
  </description>
  <cases>
    <case name="upstream" customer="neighbour" provider="target" rule="aspa-5.4-upstream" down=""/>
    <case name="downstream" customer="target" provider="neighbour" rule="aspa-5.5-downstream"
          down="true"/>
  </cases>
  <include file="../../shared/hundreds.xml"/>
  <include file="../../shared/neighbour.xml"/>
  <rpki>
    <for-each>
      <case h="700" next-h="701" climbs="true"/>
      <case h="701" next-h="702" climbs="true"/>
      <case h="702" next-h="709" climbs="true"/>
      <case h="703" next-h="704" climbs="false"/>
      <case h="704" next-h="705" climbs="false"/>
      <case h="705" next-h="706" climbs="false"/>
      <for-each>
        <case t="${h}0" next-t="${h}1"/> <case t="${h}1" next-t="${h}2"/>
        <case t="${h}2" next-t="${h}3"/> <case t="${h}3" next-t="${h}4"/>
        <case t="${h}4" next-t="${h}5"/> <case t="${h}5" next-t="${h}6"/>
        <case t="${h}6" next-t="${h}7"/> <case t="${h}7" next-t="${h}8"/>
        <case t="${h}8" next-t="${h}9"/> <case t="${h}9" next-t="${next-h}0"/>
        <for-each>
          <case as="${t}0" next="${t}1"/> <case as="${t}1" next="${t}2"/>
          <case as="${t}2" next="${t}3"/> <case as="${t}3" next="${t}4"/>
          <case as="${t}4" next="${t}5"/> <case as="${t}5" next="${t}6"/>
          <case as="${t}6" next="${t}7"/> <case as="${t}7" next="${t}8"/>
          <case as="${t}8" next="${t}9"/> <case as="${t}9" next="${next-t}0"/>
          <aspa if="${climbs}" customer="${next}" providers="${as} 64510"/>
          <aspa unless="${climbs}" customer="${as}" providers="${next} 64510"/>
        </for-each>
      </for-each>
    </for-each>
    <aspa customer="70000" providers="64497"/>
    <aspa customer="64497" providers="70300"/>
    <aspa customer="64496" providers="0"/>
  </rpki>

  <steps>
    <for-each>
      <case up="${from-70000} ${from-70100} ${from-70200}"
            descent="${from-70300} ${from-70400} ${from-70500}"/>
      <for-each>
        <case n="1" on="true" path="${up}" verdict="valid"/>
        <case n="2" on="true" path="${up} 64511" verdict="unknown"/>
        <case n="3" on="true" path="${from-70000} ${from-70100} 64510 ${from-70200}"
              verdict="unknown"/>
        <case n="4" on="true" path="${up} 64496" verdict="invalid"/>
        <case n="5" on="true" path="${from-70000} ${from-70200}" verdict="invalid"/>
        <case n="6" on="true" path="64496 ${up}" verdict="invalid"/>
        <case n="7" on="${down}" path="${descent}" verdict="valid"/>
        <case n="8" on="${down}" path="${descent} ${up}" verdict="valid"/>
        <case n="9" on="${down}" path="${descent} 64496 ${up}" verdict="invalid"/>
        <case n="10" on="${down}" path="${from-70300} ${from-70500} ${up}" verdict="invalid"/>
        <case n="11" on="${down}" path="${from-70300} 64510 ${from-70400} ${from-70500} ${up}"
              verdict="unknown"/>
        <announce if="${on}" from="neighbour" prefix="198.18.${n}.0/24" as-path="64497 ${path}"/>
        <either if="${on}" requirement="${rule}">
          <expect-verdict at="target" from="neighbour" prefix="198.18.${n}.0/24" aspa="${verdict}"/>
          <expect-none from="target" to="downstream" prefix="198.18.${n}.0/24" excuses="true"/>
        </either>
      </for-each>
    </for-each>
  </steps>
</scenario>
