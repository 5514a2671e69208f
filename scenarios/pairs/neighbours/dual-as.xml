<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/neighbours/dual-as" since="3">
  <title>Only a session with dual AS falls back to the global AS</title>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="ISP" as="64505" bgpsec="false"/>
    <link between="ISP target"/>
    <for-each>
      <case neighbour="before" dual-as="false"/>
      <case neighbour="dual" dual-as="true"/>
      <case neighbour="after" dual-as="false"/>
      <router name="${neighbour}" as="64496" bgpsec="false"/>
      <link between="${neighbour} target">
        <end router="${neighbour}" remote-as="64500"/>
        <end router="target" local-as="64510" dual-as="${dual-as}"/>
      </link>
    </for-each>
  </topology>

  <steps>
    <expect-session at="target" with="dual" state="up" requirement="rfc7705-3.3-dual-as"/>
    <expect-session at="target" with="before" state="down"
                    requirement="rfc7705-3.3-open-with-local-as"/>
    <expect-session at="target" with="after" state="down"
                    requirement="rfc7705-3.3-open-with-local-as"/>
  </steps>
</scenario>
