<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/keepalive" since="3">
  <title>With nothing to say, a router keeps a session up past its hold time</title>
  <description>The neighbour ends the session if it hears nothing for that long.</description>
  <topology>
    <router name="neighbour" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <link between="neighbour target">
      <end router="target" hold-time="3"/>
    </link>
  </topology>

  <steps>
    <wait seconds="4.5"/>
    <expect-session at="target" with="neighbour" state="up" requirement="rfc4271-4.4-keepalive"/>
  </steps>
</scenario>
