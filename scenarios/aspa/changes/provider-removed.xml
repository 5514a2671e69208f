<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/changes/provider-removed">
  <title>A second ASPA replaces the first, and routes are judged again</title>
  <description>
    BIRD before 3.1.2 did not look again. RTRlib (issue 312) took the second ASPA for a duplicate.
  </description>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <aspa customer="64496" providers="64497 64499"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="valid"
                    requirement="aspa-5.4-upstream"/>

    <update-rpki>
      <aspa customer="64496" providers="64499"/>
    </update-rpki>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" aspa="invalid"
                    requirement="aspa-5.2-authorized"/>
    <expect-rtr at="target" error="none" requirement="8210bis-5.12-replace"/>

    <!-- A new route, so that this does not also test revalidation. -->
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497 64496"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" aspa="invalid" since="2"
                    requirement="8210bis-5.12-replace"/>
  </steps>
</scenario>
