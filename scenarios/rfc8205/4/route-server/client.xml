<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/route-server/client">
  <title>A client accepts pCount 0 from its transparent route server</title>
  <topology>
    <router name="sender" as="64497"/>
    <router name="server" as="64505"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="customer" as="64502"/>
    <link route-server="server" client="sender"/>
    <link route-server="server" client="target"/>
    <link customer="customer" provider="target"/>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect-verdict at="target" from="server" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-7.2-client-permits-zero"/>
    <expect from="target" to="customer" prefix="192.0.2.0/24" secure-path="64500 64505*0 64497"
            length="2" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
    <expect-session at="target" with="server" state="up" since="2"
                    requirement="rfc8205-7.2-client-permits-zero"/>
  </steps>
</scenario>
