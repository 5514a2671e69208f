<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/ibgp-neighbour-moves" since="3">
  <title>Once an iBGP neighbour has moved to the new AS, its routes get no extra hop</title>
  <topology>
    <router name="internal" as="64510"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="ISP" as="64505"/>
    <link between="internal target">
      <end router="target" local-as="64510" dual-as="true" remote-as="64500"/>
    </link>
    <link between="target ISP"/>
  </topology>

  <steps>
    <announce from="internal" prefix="192.0.2.0/24" secure-path="64496"/>
    <expect from="target" to="ISP" prefix="192.0.2.0/24" secure-path="64500 64510*0 64496"
            signatures="valid" requirement="rfc8206-5.3-sign-ibgp-migration"/>

    <withdraw from="internal" prefix="192.0.2.0/24"/>
    <reconfigure>
      <router name="internal" as="64500"/>
    </reconfigure>
    <announce from="internal" prefix="198.51.100.0/24" secure-path="64496"/>
    <expect from="target" to="ISP" prefix="198.51.100.0/24" secure-path="64500 64496"
            signatures="valid" requirement="rfc8205-4.2-construct"/>
  </steps>
</scenario>
