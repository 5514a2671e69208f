<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/time/serial-wrap" since="3">
  <title>A router follows the serial through every quarter of its range, and past zero</title>
  <description>
    Each step of the cache takes two serials, so the second one here ends at serial 0.
  </description>
  <include file="../../shared/plain-line.xml"/>

  <rpki serial="0x7FFFFFFF" session-id="0"/>

  <steps>
    <for-each>
      <case serial="0xC000FFFF" prefix="192.0.2.0/24"/>
      <case serial="0xFFFFFFFF" prefix="198.51.100.0/24"/>
      <case serial="0x7FFFFFF0" prefix="203.0.113.0/24"/>
      <update-rpki serial="${serial}">
        <roa prefix="${prefix}" as="64497"/>
      </update-rpki>
      <announce from="sender" prefix="${prefix}"/>
      <expect-verdict at="target" from="sender" prefix="${prefix}" origin="valid"
                      requirement="rfc8210-4-wrap"/>
    </for-each>
    <expect-rtr at="target" correct="serials" requirement="rfc8210-4-serial"/>

    <!-- A router that objects and reloads would end with the right data too. -->
    <expect-rtr at="target" error="none" requirement="rfc8210-4-wrap"/>
  </steps>
</scenario>
