<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/2/plain-router" since="3" fixed="other-family">
  <title>To a router without BGPsec, its capability and its attribute are unknown ones</title>
  <description>
    A router that knows BGPsec and has it switched off may take an UPDATE with both kinds of path
    for malformed.
    The routes are IPv6, as not every router takes IPv4 in MP_REACH_NLRI.
  </description>

  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502"/>
    <link between="sender target"/>
    <link between="target receiver"/>
  </topology>

  <steps>
    <announce from="sender" prefix="2001:db8:1::/48 2001:db8:2::/48"/>
    <announce from="sender" to="target" prefix="2001:db8:3::/48" secure-path="64497 64496">
      <fault kind="as-path-beside"/>
    </announce>
    <expect-open from="target" to="sender" lacks="bgpsec" requirement="rfc4271-4-well-formed"/>
    <expect from="target" to="receiver" prefix="2001:db8:1::/48" as-path="64500 64497"
            signatures="absent" requirement="rfc5492-3-ignore-unknown"/>
    <either requirement="rfc4271-5-ignore-unknown">
      <expect from="target" to="receiver" prefix="2001:db8:3::/48" as-path="64500 64497 64496">
        <lacks-attribute type="33"/>
      </expect>
      <expect-none from="target" to="receiver" prefix="2001:db8:3::/48"/>
    </either>

    <!-- Without the attribute that it does not know, these have no path. -->
    <announce from="sender" to="target" prefix="2001:db8:2::/48 2001:db8:4::/48"
              secure-path="64497 64496"/>
    <expect-withdrawn from="target" to="receiver" prefix="2001:db8:2::/48"
                      requirement="rfc7606-3-mandatory"/>
    <expect-none from="target" to="receiver" prefix="2001:db8:4::/48"
                 requirement="rfc7606-3-mandatory"/>
    <expect-session at="target" with="sender" state="up" requirement="rfc7606-3-mandatory"/>
  </steps>
</scenario>
