<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/roas-for-both">
  <title>A migrating AS's prefix needs a ROA for each AS that it appears to come from</title>
  <topology>
    <router name="CE" as="64496" under-test="true" bgpsec="false"/>
    <router name="PE" as="64500"/>
    <router name="ISP" as="64505" under-test="true" bgpsec="false"/>
    <link between="CE PE">
      <end router="PE" local-as="64510"/>
    </link>
    <link between="PE ISP"/>
  </topology>

  <rpki>
    <roa prefix="203.0.113.0/24" as="64510"/>
  </rpki>

  <steps>
    <announce from="PE" prefix="203.0.113.0/24"/>
    <expect-verdict at="CE" from="PE" prefix="203.0.113.0/24" origin="valid"
                    requirement="rfc6811-2-state"/>
    <expect-verdict at="ISP" from="PE" prefix="203.0.113.0/24" origin="invalid"
                    requirement="rfc6811-2-state"/>

    <update-rpki>
      <roa prefix="203.0.113.0/24" as="64500"/>
    </update-rpki>
    <expect-verdict at="CE" from="PE" prefix="203.0.113.0/24" origin="valid"
                    requirement="rfc6811-2-state"/>
    <expect-verdict at="ISP" from="PE" prefix="203.0.113.0/24" origin="valid"
                    requirement="rfc6811-4-revalidate"/>
  </steps>
</scenario>
