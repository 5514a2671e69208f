<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/router-key" needs="rtr-1">
  <title>A Router Key does not end the session of a router without BGPsec</title>
  <description>It ended GoRTR's client (issue 107).</description>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <update-rpki>
      <key as="64497"/>
    </update-rpki>
    <update-rpki>
      <roa prefix="192.0.2.0/24" as="64497"/>
    </update-rpki>
    <announce from="sender" prefix="192.0.2.0/24"/>

    <expect-rtr at="target" error="none" dropped="false" requirement="rfc8210-5.10-router-key"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="valid"
                    requirement="rfc8210-5.10-router-key"/>
  </steps>
</scenario>
