<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/7/bgpsec-only">
  <title>Where BGPsec is required, a plain session does not come up</title>
  <topology>
    <router name="plain" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="signing" as="64502"/>
    <link between="plain target">
      <end router="target" require-bgpsec="true"/>
    </link>
    <link between="target signing">
      <end router="target" require-bgpsec="true"/>
    </link>
  </topology>

  <steps>
    <expect-session at="target" with="plain" state="down" requirement="rfc8205-7.1-bgpsec-only"/>
    <expect-session at="target" with="signing" state="up" requirement="rfc4271-8.2.2-establish"
                    also-shows="rfc8205-7.1-bgpsec-only"/>
  </steps>
</scenario>
