<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/unknown-in-a-tie" since="3">
  <title>An Unknown route does not lose a tie to a Valid one</title>
  <description>It is the older route, and its sender has the lower identifier.</description>
  <topology>
    <router name="first" as="64497" bgpsec="false"/>
    <router name="second" as="64498" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false" reject="aspa-invalid"/>
    <link customer="first" provider="target"/>
    <link customer="second" provider="target"/>
  </topology>

  <rpki>
    <aspa customer="64499" providers="64498"/>
  </rpki>

  <steps>
    <announce from="first" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <announce from="second" prefix="192.0.2.0/24" as-path="64498 64499"/>
    <expect-best at="target" from="first" prefix="192.0.2.0/24"
                 requirement="aspa-5.6-unknown-like-valid"/>
  </steps>
</scenario>
