<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/hold-timer" since="3">
  <title>A silent neighbour loses its session and its routes after the shorter hold time</title>
  <cases>
    <case name="own" short="target" rule="rfc4271-6.5-hold-timer"/>
    <case name="neighbours" short="sender" rule="rfc4271-4.2-hold-time"/>
  </cases>

  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="sender target">
      <end router="${short}" hold-time="3"/>
    </link>
    <link between="target receiver"/>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <session-down between="sender target" how="silence"/>
    <expect-notification from="target" to="sender" code="4" requirement="${rule}"/>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="${rule}"/>
  </steps>
</scenario>
