<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/limits/providers" since="3">
  <title>A provider counts wherever it stands in a list, short or long</title>
  <description>The longest list has 1,102 providers, so its PDU has over 4,096 octets.</description>
  <include file="../../shared/hundreds.xml"/>
  <include file="../../shared/plain-line.xml"/>
  <rpki>
    <aspa customer="64496"
          providers="4294967294 ${from-71000} ${from-70000} ${from-70100} ${from-70200}
                     ${from-70300} ${from-70400} ${from-70500} ${from-70600} ${from-70700}
                     ${from-70800} ${from-70900} 64498"/>
    <aspa customer="64499" providers="70256 70000"/>
    <for-each>
      <case as="64498"/> <case as="69999"/> <case as="70000"/> <case as="70015"/>
      <case as="70063"/> <case as="70254"/> <case as="70255"/> <case as="70256"/>
      <case as="70549"/> <case as="71023"/> <case as="71099"/> <case as="71100"/>
      <case as="4294967293"/> <case as="4294967294"/>
      <aspa customer="${as}" providers="64497"/>
    </for-each>
  </rpki>

  <steps>
    <for-each>
      <!-- In rising order: the first, the second, the 17th, 65th, 256th, 257th, 1,025th and last. -->
      <case n="1" path="64498 64496" verdict="valid"/>
      <case n="2" path="70000 64496" verdict="valid"/>
      <case n="3" path="70015 64496" verdict="valid"/>
      <case n="4" path="70063 64496" verdict="valid"/>
      <case n="5" path="70254 64496" verdict="valid"/>
      <case n="6" path="70255 64496" verdict="valid"/>
      <case n="7" path="71023 64496" verdict="valid"/>
      <case n="8" path="4294967294 64496" verdict="valid"/>
      <case n="9" path="70549 64496" verdict="valid"/>
      <case n="10" path="71099 64496" verdict="valid"/>
      <!-- Just beside those that are listed. -->
      <case n="11" path="64496" verdict="invalid"/>
      <case n="12" path="69999 64496" verdict="invalid"/>
      <case n="13" path="71100 64496" verdict="invalid"/>
      <case n="14" path="4294967293 64496" verdict="invalid"/>
      <!-- The next customer's list is its own. -->
      <case n="15" path="70000 64499" verdict="valid"/>
      <case n="16" path="70256 64499" verdict="valid"/>
      <case n="17" path="70255 64499" verdict="invalid"/>
      <announce from="sender" prefix="198.18.${n}.0/24" as-path="64497 ${path}"/>
      <expect-verdict at="target" from="sender" prefix="198.18.${n}.0/24" aspa="${verdict}"
                      requirement="aspa-5.2-authorized"/>
    </for-each>
  </steps>
</scenario>
