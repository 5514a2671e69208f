<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/changes" since="3">
  <title>Migrated routes are signed once, and stay Valid, through every change</title>
  <description>
    A router that stores the route with its own pCount 0 hop, or validates it again against the
    global AS, gets these wrong.
  </description>

  <topology>
    <router name="CE" as="64496"/>
    <router name="PE" as="64500" under-test="true" reject="bgpsec-not-valid"/>
    <router name="native" as="64497"/>
    <router name="ISP" as="64505"/>
    <link between="CE PE">
      <end router="PE" local-as="64510"/>
    </link>
    <link between="native PE"/>
    <link between="PE ISP"/>
  </topology>

  <steps>
    <announce from="CE" prefix="192.0.2.0/24" secure-path="64496 64499"/>
    <announce from="native" prefix="192.0.2.0/24" secure-path="64497*2 64498"/>
    <announce from="ISP" prefix="198.51.100.0/24"/>
    <!-- The hidden hop does not count, so the legacy route is the shorter. -->
    <expect from="PE" to="ISP" prefix="192.0.2.0/24" secure-path="64500 64510*0 64496 64499"
            signatures="valid"
            requirement="rfc8206-5.2-sign-inbound rfc8205-4.1-signed-stays-signed"/>

    <update-rpki>
      <key as="64499" withdraw="true"/>
    </update-rpki>
    <expect from="PE" to="ISP" prefix="192.0.2.0/24" secure-path="64500 64497*2 64498"
            signatures="valid" requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
    <expect from="PE" to="CE" prefix="192.0.2.0/24" secure-path="64510 64500*0 64497*2 64498"
            signatures="valid"
            requirement="rfc8206-5.1-sign-twice rfc8205-4.1-signed-stays-signed"/>

    <update-rpki>
      <key as="64499"/>
    </update-rpki>
    <expect-verdict at="PE" from="CE" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5-revalidate"/>

    <for-each>
      <case neighbour="ISP"/>
      <case neighbour="CE"/>
      <session-down between="PE ${neighbour}"/>
      <session-up between="PE ${neighbour}"/>
      <expect from="PE" to="ISP" prefix="192.0.2.0/24" secure-path="64500 64510*0 64496 64499"
              signatures="valid"
              requirement="rfc8206-5.2-sign-inbound rfc8205-4.1-signed-stays-signed"/>
      <expect from="PE" to="CE" prefix="198.51.100.0/24" secure-path="64510 64500*0 64505"
              signatures="valid"
              requirement="rfc8206-5.1-sign-twice rfc8205-4.1-signed-stays-signed"/>
    </for-each>
  </steps>
</scenario>
