<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/local-pref" since="3">
  <title>LOCAL_PREF outranks the path's length, unless it comes from outside</title>
  <topology>
    <router name="east" as="64500" bgpsec="false"/>
    <router name="west" as="64500" bgpsec="false"/>
    <router name="outside" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <link between="east target"/>
    <link between="west target"/>
    <link between="outside target"/>
  </topology>

  <steps>
    <announce from="east" prefix="192.0.2.0/24 2001:db8:1::/48" as-path="64498" local-pref="199"/>
    <announce from="east" prefix="198.51.100.0/24" as-path="64498" local-pref="65535"/>
    <announce from="east" prefix="203.0.113.0/24" as-path="64498" local-pref="1000"/>
    <announce from="west" prefix="192.0.2.0/24 2001:db8:1::/48" as-path="64499 64496"
              local-pref="200"/>
    <announce from="west" prefix="198.51.100.0/24" as-path="64499 64496" local-pref="65536"/>
    <announce from="outside" prefix="203.0.113.0/24" as-path="64497 64496" local-pref="2000"/>

    <for-each>
      <case prefix="192.0.2.0/24"/>
      <case prefix="2001:db8:1::/48"/>
      <case prefix="198.51.100.0/24"/>
      <expect-best at="target" from="west" prefix="${prefix}" requirement="rfc4271-5.1.5-prefer"/>
    </for-each>
    <expect-best at="target" from="east" prefix="203.0.113.0/24"
                 requirement="rfc4271-5.1.5-ignore-local-pref"/>
  </steps>
</scenario>
