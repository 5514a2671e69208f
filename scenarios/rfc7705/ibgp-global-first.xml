<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7705/ibgp-global-first">
  <title>Between two migrating iBGP routers, the session opens with the global AS</title>
  <topology>
    <router name="internal" as="64500" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <link between="internal target">
      <end router="internal" local-as="64510" dual-as="true"/>
      <end router="target" local-as="64510" dual-as="true"/>
    </link>
  </topology>

  <steps>
    <expect-open from="target" to="internal" as="64500" requirement="rfc7705-4.2-global-first"/>
  </steps>
</scenario>
