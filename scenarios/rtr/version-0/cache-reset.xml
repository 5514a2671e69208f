<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/version-0/cache-reset" since="2">
  <title>In version 0 too, after a Cache Reset the router reloads, and no stale ROA survives</title>
  <include file="../../shared/plain-line.xml"/>

  <rpki version="0">
    <roa prefix="192.0.2.0/24" as="64496"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="invalid"
                    requirement="rfc6811-2-state"/>

    <update-rpki reset="true">
      <roa prefix="192.0.2.0/24" as="64496" withdraw="true"/>
      <roa prefix="198.51.100.0/24" as="64497"/>
    </update-rpki>
    <!-- New routes, so that this does not also test revalidation. -->
    <announce from="sender" prefix="192.0.2.0/25 198.51.100.0/24"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/25" origin="not-found"
                    requirement="rfc6810-6.3-cache-reset"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" origin="valid"
                    requirement="rfc6810-6.3-cache-reset"/>
  </steps>
</scenario>
