<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/route-server/server">
  <title>A route server signs, with pCount 0 if it is transparent</title>
  <cases>
    <case name="transparent" transparent="true" segment="64505*0" as-path="64497"
          rule="rfc8205-4.2-route-server-segment"/>
    <case name="not-transparent" transparent="false" segment="64505" as-path="64505 64497"
          rule="rfc8205-4.2-construct"/>
  </cases>

  <topology>
    <router name="sender" as="64497"/>
    <router name="server" as="64505" under-test="true"/>
    <router name="receiver" as="64502"/>
    <router name="plain" as="64503" bgpsec="false"/>
    <link route-server="server" client="sender" transparent="${transparent}"/>
    <link route-server="server" client="receiver" transparent="${transparent}"/>
    <link route-server="server" client="plain" transparent="${transparent}"/>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect from="server" to="receiver" prefix="192.0.2.0/24" secure-path="${segment} 64497"
            signatures="valid" requirement="${rule} rfc8205-4.1-signed-stays-signed"/>
    <expect from="server" to="plain" prefix="192.0.2.0/24" as-path="${as-path}"
            requirement="rfc8205-4.4-rebuild"/>
  </steps>
</scenario>
