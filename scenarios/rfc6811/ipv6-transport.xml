<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6811/ipv6-transport" since="3">
  <title>Origins are validated on sessions that run over IPv6</title>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject="origin-invalid"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="sender target" transport="ipv6"/>
    <link between="target receiver" transport="ipv6"/>
  </topology>
  <rpki>
    <roa prefix="2001:db8:1::/48" as="64497"/>
    <roa prefix="2001:db8:2::/48" as="64496"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="2001:db8:1::/48 2001:db8:2::/48"/>
    <expect-verdict at="target" from="sender" prefix="2001:db8:1::/48" origin="valid"
                    requirement="rfc6811-2-state"/>
    <expect from="target" to="receiver" prefix="2001:db8:1::/48" next-hop="target"
            requirement="rfc4271-5.1.3-next-hop"/>
    <expect-none from="target" to="receiver" prefix="2001:db8:2::/48" requirement="rfc6811-3-match"/>
  </steps>
</scenario>
