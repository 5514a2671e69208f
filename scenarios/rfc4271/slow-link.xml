<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/slow-link" since="3">
  <title>A shorter route that comes late, over a slow link, displaces the one that came first</title>
  <topology>
    <router name="origin" as="64496" bgpsec="false"/>
    <router name="detour" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="origin target" delay-ms="100"/>
    <link between="origin detour"/>
    <link between="detour target"/>
    <link between="target receiver"/>
  </topology>

  <steps>
    <announce from="origin" prefix="192.0.2.0/24"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64500 64496"
            requirement="rfc4271-9.1.2-select"/>

    <!-- The withdrawal over the detour overtakes the direct one. -->
    <withdraw from="origin" prefix="192.0.2.0/24"/>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc4271-9-withdraw"/>
  </steps>
</scenario>
