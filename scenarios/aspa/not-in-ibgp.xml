<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/not-in-ibgp">
  <title>Routes from iBGP are not verified again</title>
  <topology>
    <router name="ingress" as="64500" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" reject="aspa-invalid"/>
    <router name="customer" as="64502" bgpsec="false"/>
    <link between="ingress target"/>
    <link customer="customer" provider="target"/>
  </topology>

  <rpki>
    <aspa customer="64496" providers="0"/>
    <aspa customer="64497" providers="0"/>
  </rpki>

  <steps>
    <announce from="ingress" prefix="192.0.2.0/24" as-path="64497 64499 64496"/>
    <expect from="target" to="customer" prefix="192.0.2.0/24" requirement="aspa-6.2-edge-only"/>
  </steps>
</scenario>
