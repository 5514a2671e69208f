<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/migration">
  <title>Across its provider's migration, a customer must list both ASes</title>
  <topology>
    <router name="CE" as="64496"/>
    <router name="PE" as="64500"/>
    <router name="upstream" as="64505" under-test="true"/>
    <router name="legacy-peer" as="64502" under-test="true"/>
    <link customer="CE" provider="PE">
      <end router="PE" local-as="64510"/>
    </link>
    <link customer="PE" provider="upstream"/>
    <link peers="PE legacy-peer">
      <end router="PE" local-as="64510"/>
    </link>
  </topology>

  <rpki>
    <aspa customer="64496" providers="64510"/>
  </rpki>

  <steps>
    <announce from="CE" prefix="203.0.113.0/24"/>
    <expect-verdict at="upstream" from="PE" prefix="203.0.113.0/24" aspa="invalid"
                    requirement="aspa-5.4-upstream"/>
    <expect-verdict at="legacy-peer" from="PE" prefix="203.0.113.0/24" aspa="valid"
                    requirement="aspa-5.4-upstream"/>

    <update-rpki>
      <aspa customer="64496" providers="64500 64510"/>
    </update-rpki>
    <expect-verdict at="upstream" from="PE" prefix="203.0.113.0/24" aspa="valid"
                    requirement="aspa-5.2-authorized"/>
    <expect-verdict at="legacy-peer" from="PE" prefix="203.0.113.0/24" aspa="valid"
                    requirement="aspa-5.4-upstream"/>
  </steps>
</scenario>
