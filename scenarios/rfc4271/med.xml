<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/med" since="3">
  <title>Of two routes from one AS, the one with the lower MULTI_EXIT_DISC is chosen</title>
  <topology>
    <router name="east" as="64497" bgpsec="false"/>
    <router name="west" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <link between="east target"/>
    <link between="west target"/>
  </topology>

  <steps>
    <for-each>
      <case prefix="192.0.2.0/26 2001:db8:1::/48" med="10"/>
      <case prefix="192.0.2.64/26" med="20"/>
      <case prefix="192.0.2.128/26" med="1"/>
      <case prefix="192.0.2.192/26" med="2147483648"/>
      <announce from="east" prefix="${prefix}" as-path="64497 64498" med="${med}"/>
    </for-each>
    <for-each>
      <case prefix="192.0.2.0/26" med="20"/>
      <case prefix="192.0.2.64/26" med="10"/>
      <case prefix="192.0.2.128/26" med=""/>
      <case prefix="192.0.2.192/26 2001:db8:1::/48" med="9"/>
      <announce from="west" prefix="${prefix}" as-path="64497 64499" med="${med}"/>
    </for-each>

    <for-each>
      <case prefix="192.0.2.0/26" best="east"/>
      <case prefix="192.0.2.64/26" best="west"/>
      <case prefix="192.0.2.128/26" best="west"/>
      <case prefix="192.0.2.192/26" best="west"/>
      <case prefix="2001:db8:1::/48" best="west"/>
      <expect-best at="target" from="${best}" prefix="${prefix}" requirement="rfc4271-9.1.2.2-med"/>
    </for-each>
  </steps>
</scenario>
