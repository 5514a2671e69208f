<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/time/after-outage" since="3">
  <title>A router goes on taking changes after an outage in which its Refresh Interval ran out</title>
  <include file="../../shared/plain-line.xml"/>
  <rpki refresh="1"/>

  <steps>
    <set-cache state="down"/>
    <wait seconds="1.5"/>
    <update-rpki>
      <roa prefix="198.51.100.0/24" as="64497"/>
    </update-rpki>
    <set-cache state="up"/>

    <!-- The route comes last, so as not to test revalidation too. -->
    <update-rpki>
      <roa prefix="192.0.2.0/24" as="64497"/>
    </update-rpki>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="valid"
                    requirement="rfc8210-4-reconnect"/>
  </steps>
</scenario>
