<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/prepended-origin">
  <title>A router that knows nothing of migration validates both signatures, in either direction</title>
  <description>
    The origins prepend, so that the pCounts add up to the number of segments. This tells a fault in
    validating the two signatures from a fault in counting a hidden segment.
  </description>

  <topology>
    <router name="CE" as="64496" under-test="true" reject="bgpsec-not-valid"/>
    <router name="PE" as="64500"/>
    <router name="ISP" as="64505" under-test="true" reject="bgpsec-not-valid"/>
    <router name="near" as="64497"/>
    <router name="far" as="64499"/>

    <link between="CE PE">
      <end router="PE" local-as="64510"/>
    </link>
    <link between="PE ISP"/>
    <link between="near CE"/>
    <link between="far ISP"/>
  </topology>

  <steps>
    <announce from="far" prefix="203.0.113.0/24" secure-path="64499*2"/>
    <announce from="near" prefix="192.0.2.0/24" secure-path="64497*2"/>

    <expect-verdict at="CE" from="PE" prefix="203.0.113.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm" also-shows="rfc8206-5.3-valid-downstream"/>
    <expect from="CE" to="near" prefix="203.0.113.0/24"
            secure-path="64496 64510 64500*0 64505 64499*2" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
    <expect-verdict at="ISP" from="PE" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm" also-shows="rfc8206-5.3-valid-downstream"/>
    <expect from="ISP" to="far" prefix="192.0.2.0/24"
            secure-path="64505 64500 64510*0 64496 64497*2" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
