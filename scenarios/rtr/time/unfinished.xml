<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/time/unfinished" needs="rtr-2" since="3">
  <title>A response counts from its End of Data, and not at all if it breaks off</title>
  <include file="../../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 198.51.100.0/24"/>
    <update-rpki unfinished="true">
      <roa prefix="192.0.2.0/24 203.0.113.0/24" as="64496"/>
    </update-rpki>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="not-found"
                    requirement="8210bis-11.3-at-end-of-data"/>
    <set-cache state="up"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="invalid"
                    requirement="rfc6811-4-revalidate"/>

    <update-rpki unfinished="true">
      <roa prefix="198.51.100.0/24 203.0.113.0/25" as="64496"/>
    </update-rpki>
    <set-cache state="down"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" origin="not-found"
                    requirement="8210bis-11.3-revert"/>

    <!-- The rest of that response is not lost, and what came of it is no duplicate. -->
    <set-cache state="up"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" origin="invalid"
                    requirement="8210bis-11.3-revert"/>
    <expect-rtr at="target" error="none" requirement="8210bis-11.3-revert"/>
  </steps>
</scenario>
