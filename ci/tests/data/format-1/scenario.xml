<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/5.4/migrating-outbound">
  <title>A migrated PE signs twice toward a customer that still peers with the old AS</title>

  <topology>
    <router name="CE-1" as="64496" under-test="true"/>
    <router name="PE-1" as="64500" under-test="true"/>
    <router name="PE-2" as="64500" under-test="true"/>
    <router name="CE-2" as="64499"/>
    <router name="ISP" as="64505"/>

    <link between="CE-1 PE-1">
      <end router="PE-1" local-as="64510"/>
    </link>
    <link between="PE-1 PE-2"/>
    <link between="PE-2 CE-2"/>
    <link between="PE-2 ISP"/>
  </topology>

  <rpki>
    <roa prefix="203.0.113.0/24" as="64499"/>
  </rpki>

  <steps>
    <announce from="CE-2" prefix="203.0.113.0/24"/>

    <expect from="CE-2" to="PE-2" prefix="203.0.113.0/24" secure-path="64499" signatures="valid"/>
    <expect from="PE-2" to="ISP" prefix="203.0.113.0/24" secure-path="64500 64499" signatures="valid"/>
    <expect from="PE-2" to="PE-1" prefix="203.0.113.0/24" secure-path="64499" signatures="valid"/>
    <expect from="PE-1" to="CE-1" prefix="203.0.113.0/24"
            secure-path="64510 64500 64499" as-path="64510 64499" length="2" signatures="valid"/>

    <expect-verdict at="CE-1" from="PE-1" prefix="203.0.113.0/24" bgpsec="valid"/>
  </steps>
</scenario>
