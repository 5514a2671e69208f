<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="incidents/2017-google" since="3" fixed="numbers">
  <title>August 2017: Google (AS15169) leaks its peers' routes, seen from two networks away</title>
  <description>
    On 25 August 2017, Google passed routes from its peers to Verizon (AS701), which passed them on.
    Japan was hit hardest. One such route was 171.5.0.0/17 of Jastel (AS45629) in Thailand, which
    was seen with the path 1103 286 701 15169 45629. This is a leak of type 4 in RFC 7908.

    The facts are from BGPmon's report of the next day,
    https://bgpmon.net/bgp-leak-causing-internet-outages-in-japan-and-beyond

    Here Verizon does not verify, and the question is whether AS1103 can tell from afar. Simplified:
    Verizon is taken for Google's provider, and AS286 for Verizon's peer and AS1103's provider.
    Documentation ASes stand for all other providers. The ASPAs are imagined.
  </description>

  <topology>
    <router name="Jastel" as="45629" bgpsec="false"/>
    <router name="Google" as="15169" bgpsec="false" leaks="true"/>
    <router name="Verizon" as="701" bgpsec="false"/>
    <router name="AS286" as="286" bgpsec="false"/>
    <router name="AS1103" as="1103" bgpsec="false" under-test="true" reject="aspa-invalid"/>
    <router name="customer" as="64502" bgpsec="false"/>
    <link peers="Jastel Google"/>
    <link customer="Google" provider="Verizon"/>
    <link peers="Verizon AS286"/>
    <link customer="AS1103" provider="AS286"/>
    <link customer="customer" provider="AS1103"/>
  </topology>
  <rpki>
    <aspa customer="45629" providers="64499"/>
  </rpki>

  <steps>
    <!--
      Jastel's ASPA shows that the route did not climb to Google. But a provider may send a route
      that crossed one peering and then descended all the way, and nothing yet rules that out.
    -->
    <announce from="Jastel" prefix="171.5.0.0/17"/>
    <announce from="Google" prefix="198.51.100.0/24"/>
    <expect-verdict at="AS1103" from="AS286" prefix="171.5.0.0/17" aspa="unknown"
                    requirement="aspa-5.5-downstream"/>
    <expect from="AS1103" to="customer" prefix="171.5.0.0/17" as-path="1103 286 701 15169 45629"
            requirement="aspa-5.6-unknown-like-valid"/>

    <!-- Verizon says that it has no provider, so the route did not descend from Google either. -->
    <update-rpki>
      <aspa customer="701" providers="0"/>
    </update-rpki>
    <expect-verdict at="AS1103" from="AS286" prefix="171.5.0.0/17" aspa="invalid"
                    requirement="aspa-5.5-downstream"/>
    <expect-withdrawn from="AS1103" to="customer" prefix="171.5.0.0/17"
                      requirement="aspa-5.6-invalid-ineligible"/>

    <!-- Google's own route takes the same way, and stays. -->
    <expect from="AS1103" to="customer" prefix="198.51.100.0/24" as-path="1103 286 701 15169"
            requirement="aspa-5.6-unknown-like-valid"/>
  </steps>
</scenario>
