<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5.1/policy-by-session" since="3">
  <title>Not Valid routes are dropped from one neighbour, and kept from another</title>
  <topology>
    <router name="distrusted" as="64497"/>
    <router name="trusted" as="64498"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <link between="distrusted target">
      <end router="target" reject="bgpsec-not-valid"/>
    </link>
    <link between="trusted target"/>
    <link between="target receiver"/>
  </topology>

  <steps>
    <announce from="distrusted" prefix="203.0.113.0/24"/>
    <announce from="distrusted" prefix="192.0.2.0/24" secure-path="64497">
      <fault kind="flipped-signature"/>
    </announce>
    <announce from="trusted" prefix="198.51.100.0/24" secure-path="64498">
      <fault kind="flipped-signature"/>
    </announce>

    <expect-none from="target" to="receiver" prefix="192.0.2.0/24" may-defer="true"
                 requirement="rfc8205-5.1-policy-by-session"/>
    <expect from="target" to="receiver" prefix="198.51.100.0/24"
            requirement="rfc8205-5.1-policy-by-session"/>
    <expect from="target" to="receiver" prefix="203.0.113.0/24" requirement="rfc4271-9.2-advertise"/>
  </steps>
</scenario>
