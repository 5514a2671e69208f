<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/verdicts/hidden-as">
  <title>A signed path is verified without its pCount 0 segments</title>
  <topology>
    <router name="customer" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <link customer="customer" provider="target"/>
  </topology>

  <rpki>
    <aspa customer="64496" providers="64497"/>
  </rpki>

  <steps>
    <announce from="customer" prefix="192.0.2.0/24" secure-path="64497 64510*0 64496"/>
    <expect-verdict at="target" from="customer" prefix="192.0.2.0/24" aspa="valid"
                    requirement="rfc8205-5-use-secure-path"/>
  </steps>
</scenario>
