<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7705/ibgp-other-refusal" since="3">
  <title>Only Bad Peer AS makes a migrating iBGP router try its old AS</title>
  <description>The neighbour first refuses the session because it lacks BGPsec.</description>
  <topology>
    <router name="internal" as="64500"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <link between="internal target">
      <end router="internal" local-as="64510" dual-as="true" require-bgpsec="true"/>
      <end router="target" local-as="64510" dual-as="true"/>
    </link>
  </topology>

  <steps>
    <expect-session at="internal" with="target" state="down" requirement="rfc8205-7.1-bgpsec-only"/>
    <reconfigure>
      <link between="internal target">
        <end router="internal" local-as="64510" dual-as="true"/>
        <end router="target" local-as="64510" dual-as="true"/>
      </link>
    </reconfigure>
    <expect-open from="target" to="internal" as="64500" requirement="rfc7705-4.2-global-first"/>
  </steps>
</scenario>
