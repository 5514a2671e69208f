<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="incidents/2019-safe-host" since="3" fixed="numbers">
  <title>June 2019: Safe Host (AS21217) leaks to China Telecom (AS4134), prepends and all</title>
  <description>
    On 6 June 2019, the Swiss data centre Safe Host leaked over 70,000 routes to China Telecom, which
    passed them on. Traffic for European mobile networks took that way for over two hours. Routes of
    KPN (AS1136) were seen with paths that ended in 4134, 21217 six times, 13237 and 1136. The
    prepends did not keep them from being used, as many were more specific than the real routes.

    The facts are from a report of that day, as quoted at
    https://soylentnews.org/article.pl?sid=19/06/07/2341213

    Simplified: AS13237 is taken for KPN's peer and Safe Host's provider, and China Telecom for Safe
    Host's peer. The prefixes, and the other ASes, are for documentation. The ASPA is imagined.
  </description>

  <topology>
    <router name="KPN" as="1136" bgpsec="false"/>
    <router name="transit" as="64499" bgpsec="false"/>
    <router name="AS13237" as="13237" bgpsec="false"/>
    <router name="Safe-Host" as="21217" bgpsec="false" leaks="true"/>
    <router name="China-Telecom" as="4134" bgpsec="false" under-test="true" reject="aspa-invalid"/>
    <router name="customer" as="64502" bgpsec="false"/>
    <link customer="KPN" provider="transit"/>
    <link peers="transit China-Telecom"/>
    <link peers="KPN AS13237"/>
    <link customer="Safe-Host" provider="AS13237"/>
    <link peers="Safe-Host China-Telecom">
      <end router="Safe-Host" prepend="6"/>
    </link>
    <link customer="customer" provider="China-Telecom"/>
  </topology>

  <steps>
    <!-- As it happened: the short path wins the whole prefix, but the leak has half of it alone. -->
    <announce from="KPN" prefix="203.0.113.0/24"/>
    <announce from="KPN" to="AS13237" prefix="203.0.113.0/25"/>
    <expect from="China-Telecom" to="customer" prefix="203.0.113.0/25"
            as-path="4134 21217*6 13237 1136" requirement="aspa-5.6-unknown-like-valid"/>

    <!-- The victim can protect itself: a peer's routes must have climbed all the way from KPN. -->
    <update-rpki>
      <aspa customer="1136" providers="64499"/>
    </update-rpki>
    <expect-verdict at="China-Telecom" from="Safe-Host" prefix="203.0.113.0/25" aspa="invalid"
                    requirement="aspa-5.4-upstream"/>
    <expect-withdrawn from="China-Telecom" to="customer" prefix="203.0.113.0/25"
                      requirement="aspa-5.6-invalid-ineligible"/>
    <expect from="China-Telecom" to="customer" prefix="203.0.113.0/24" as-path="4134 64499 1136"
            requirement="rfc4271-9.2-advertise"/>
  </steps>
</scenario>
