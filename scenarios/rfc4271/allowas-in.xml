<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/allowas-in" since="3">
  <title>One neighbour's paths may hold the router's AS as often as configured, and no more</title>
  <description>FRR 1548 took a session's local AS for a loop in spite of that setting.</description>
  <cases>
    <case name="own-as" local-as="" own="64500"/>
    <case name="local-as" local-as="64510" own="64510"/>
  </cases>

  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="other" as="64498" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="sender target">
      <end router="target" allowas-in="2" local-as="${local-as}"/>
    </link>
    <link between="other target"/>
    <link between="target receiver"/>
  </topology>

  <steps>
    <for-each>
      <case prefix="192.0.2.0/24" path="64497 ${own}"/>
      <case prefix="2001:db8:1::/48" path="64497 ${own} 64499 ${own}"/>
      <announce from="sender" prefix="${prefix}" as-path="${path}"/>
      <expect from="target" to="receiver" prefix="${prefix}" as-path="64500 ${path}"
              requirement="rfc4271-9.1.2-allowed-loop"/>
    </for-each>

    <!-- No RFC says that a local AS makes a loop, so only the router's own is counted. -->
    <announce from="sender" prefix="198.51.100.0/24" as-path="64497 64500*2 64499 64500"/>
    <expect-none from="target" to="receiver" prefix="198.51.100.0/24" unless="${local-as}"
                 requirement="rfc4271-9.1.2-allowed-loop"/>
    <announce from="other" prefix="203.0.113.0/24" as-path="64498 64500"/>
    <expect-none from="target" to="receiver" prefix="203.0.113.0/24"
                 requirement="rfc4271-9.1.2-loop"/>
  </steps>
</scenario>
