<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/origin/one-origin-twice" since="3">
  <title>A new ROA makes both routes Invalid that have one prefix and one origin</title>
  <cases>
    <case name="ipv4" prefix="192.0.2.0/24"/>
    <case name="ipv6" prefix="2001:db8:1::/48"/>
  </cases>

  <topology>
    <router name="first" as="64497" bgpsec="false"/>
    <router name="second" as="64498" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject="origin-invalid"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link customer="first" provider="target"/>
    <link customer="second" provider="target"/>
    <link customer="receiver" provider="target"/>
  </topology>

  <steps>
    <announce from="first" prefix="${prefix}" as-path="64497 64601"/>
    <announce from="second" prefix="${prefix}" as-path="64498 64601"/>
    <update-rpki>
      <roa prefix="${prefix}" as="64600"/>
    </update-rpki>
    <expect-withdrawn from="target" to="receiver" prefix="${prefix}"
                      requirement="rfc6811-4-revalidate"/>
  </steps>
</scenario>
