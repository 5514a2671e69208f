<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/legacy-customers">
  <title>A route between two legacy customers of one PE is signed in and out again</title>
  <cases>
    <case name="one-legacy-as" second="64510"/>
    <case name="two-legacy-ases" second="64511"/>
  </cases>

  <topology>
    <router name="CE-1" as="64496"/>
    <router name="PE" as="64500" under-test="true"/>
    <router name="CE-2" as="64497" under-test="true"/>
    <link between="CE-1 PE">
      <end router="PE" local-as="64510"/>
    </link>
    <link between="CE-2 PE">
      <end router="PE" local-as="${second}"/>
    </link>
  </topology>

  <steps>
    <announce from="CE-1" prefix="203.0.113.0/24"/>
    <expect from="PE" to="CE-2" prefix="203.0.113.0/24"
            secure-path="${second} 64500*0 64510*0 64496" length="2" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"
            also-shows="rfc8206-5.1-sign-twice rfc8206-5.2-sign-inbound"/>
    <expect-verdict at="CE-2" from="PE" prefix="203.0.113.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm" also-shows="rfc8206-5.3-valid-downstream"/>
  </steps>
</scenario>
