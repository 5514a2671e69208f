<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/leak/from-above">
  <title>A leak that has passed a provider is seen by that provider's customer</title>
  <topology>
    <router name="origin" as="64496"/>
    <router name="transit" as="64499"/>
    <router name="leaker" as="64497" leaks="true"/>
    <router name="provider" as="64502"/>
    <router name="verifier" as="64500" under-test="true"/>

    <link customer="origin" provider="transit"/>
    <link customer="leaker" provider="transit"/>
    <link customer="leaker" provider="provider"/>
    <link customer="verifier" provider="provider"/>
  </topology>

  <rpki>
    <aspa customer="64496" providers="64499"/>
    <aspa customer="64499" providers="0"/>
    <aspa customer="64502" providers="0"/>
  </rpki>

  <steps>
    <announce from="origin" prefix="203.0.113.0/24"/>
    <expect from="provider" to="verifier" prefix="203.0.113.0/24" as-path="64502 64497 64499 64496"
            requirement="rfc4271-5.1.2-own-as-first"/>
    <expect-verdict at="verifier" from="provider" prefix="203.0.113.0/24" aspa="invalid"
                    requirement="aspa-5.5-downstream"/>
  </steps>
</scenario>
