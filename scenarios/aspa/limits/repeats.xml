<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/limits/repeats" since="3">
  <title>Only neighbouring repeats of an AS count as one, however many there are</title>
  <description>A router may refuse a path for its length.</description>
  <let name="long" value=""/>
  <include file="../../shared/plain-line.xml"/>
  <rpki>
    <aspa customer="64496" providers="64499"/>
    <aspa customer="64499" providers="64497 64498"/>
    <aspa customer="64498" providers="64499"/>
    <aspa customer="64510" providers="64499"/>
    <aspa customer="64497" providers="0"/>
  </rpki>

  <steps>
    <for-each>
      <case n="1" path="64497*2" verdict="valid"/>
      <case n="2" path="64497 64499 64496*2" verdict="valid"/>
      <case n="3" path="64497*2 64499 64496" verdict="valid"/>
      <case n="4" path="64497 64499 64511*3" verdict="unknown"/>
      <!-- An AS that comes again after another makes hops of its own. -->
      <case n="5" path="64497 64499 64498 64499 64496" verdict="valid"/>
      <case n="6" path="64497 64499 64510 64499 64496" verdict="invalid"/>
      <case n="7" path="64497 64499 64496 64499 64496" verdict="invalid"/>
      <case n="8" path="64497 64499 64497" verdict="invalid"/>
      <!-- A segment holds 255 ASes. The second one starts within a run, or with the next hop. -->
      <case n="9" path="64497*255" verdict="valid" long="true"/>
      <case n="10" path="64497*256" verdict="valid" long="true"/>
      <case n="11" path="64497*254 64499 64496" verdict="valid" long="true"/>
      <case n="12" path="64497*255 64496" verdict="invalid" long="true"/>
      <case n="13" path="64497*255 64511" verdict="unknown" long="true"/>
      <case n="14" path="64497 64499*254 64496 64510" verdict="invalid" long="true"/>
      <case n="15" path="64497 64499*256 64496*256" verdict="valid" long="true"/>
      <case n="16" path="64497 64496 64499*512" verdict="invalid" long="true"/>
      <announce from="sender" prefix="198.18.${n}.0/24" as-path="${path}"/>
      <expect-verdict unless="${long}" at="target" from="sender" prefix="198.18.${n}.0/24"
                      aspa="${verdict}" requirement="aspa-5.1-compress"/>
      <either if="${long}" requirement="aspa-5.1-compress">
        <expect-verdict at="target" from="sender" prefix="198.18.${n}.0/24" aspa="${verdict}"/>
        <expect-none from="target" to="receiver" prefix="198.18.${n}.0/24" excuses="true"/>
      </either>
    </for-each>
  </steps>
</scenario>
