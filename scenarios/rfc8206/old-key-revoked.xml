<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/old-key-revoked">
  <title>If the old AS's key is revoked too early, migrated paths turn Not Valid</title>
  <topology>
    <router name="CE" as="64496"/>
    <router name="PE" as="64500" under-test="true"/>
    <router name="ISP" as="64505" under-test="true"/>
    <link between="CE PE">
      <end router="PE" local-as="64510"/>
    </link>
    <link between="PE ISP"/>
  </topology>

  <steps>
    <announce from="CE" prefix="203.0.113.0/24"/>
    <expect from="PE" to="ISP" prefix="203.0.113.0/24" signatures="valid"
            requirement="rfc8206-5.2-sign-inbound rfc8205-4.1-signed-stays-signed"/>
    <expect-verdict at="ISP" from="PE" prefix="203.0.113.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm" also-shows="rfc8206-5.3-valid-downstream"/>

    <update-rpki>
      <key as="64510" withdraw="true"/>
    </update-rpki>
    <expect-verdict at="ISP" from="PE" prefix="203.0.113.0/24" bgpsec="not-valid"
                    requirement="rfc8205-5-revalidate"/>
  </steps>
</scenario>
