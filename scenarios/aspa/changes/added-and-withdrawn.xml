<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/changes/added-and-withdrawn">
  <title>A verdict follows an ASPA as it is added and withdrawn</title>
  <include file="../../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="unknown"
                    requirement="aspa-5.4-upstream"/>

    <update-rpki>
      <aspa customer="64496" providers="64497"/>
    </update-rpki>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="valid"
                    requirement="aspa-5.2-authorized"/>

    <update-rpki>
      <aspa customer="64496" withdraw="true"/>
    </update-rpki>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="unknown"
                    requirement="aspa-5.2-authorized"/>

    <!-- A new route, so that this does not also test revalidation. -->
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497 64496"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" aspa="unknown" since="2"
                    requirement="8210bis-5.12-withdraw"/>
  </steps>
</scenario>
