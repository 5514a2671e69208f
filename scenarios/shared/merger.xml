<?xml version="1.0" encoding="UTF-8"?>
<!-- The network of RFC 8206 §5.4, in which PE-1 has moved from AS 64510 to 64500 unless a scenario says otherwise. -->
<fragment format="1">
  <let name="pe-1-as" value="64500"/>
  <let name="local-as" value="64510"/>

  <topology>
    <router name="CE-1" as="64496" under-test="true"/>
    <router name="PE-1" as="${pe-1-as}" under-test="true"/>
    <router name="PE-2" as="64500" under-test="true"/>
    <router name="CE-2" as="64499" under-test="true"/>
    <router name="ISP" as="64505" under-test="true"/>

    <link between="CE-1 PE-1">
      <end router="PE-1" local-as="${local-as}"/>
    </link>
    <link between="PE-1 PE-2"/>
    <link between="PE-2 CE-2"/>
    <link between="PE-2 ISP"/>
  </topology>
</fragment>
