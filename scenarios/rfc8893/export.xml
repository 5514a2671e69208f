<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8893/export" since="3">
  <title>Invalid routes are kept from one neighbour alone, as the ROAs stand at the time</title>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="guarded" as="64502" bgpsec="false"/>
    <router name="other" as="64503" bgpsec="false"/>
    <link between="sender target"/>
    <link between="target guarded">
      <end router="target" reject-egress="true"/>
    </link>
    <link between="target other"/>
  </topology>
  <rpki>
    <roa prefix="192.0.2.0/24" as="64496"/>
    <roa prefix="198.51.100.0/24" as="64500"/>
    <roa prefix="2001:db8::/32" as="64496"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 198.51.100.0/24 203.0.113.0/24 2001:db8:1::/48"
              as-path="64497 64496"/>
    <for-each>
      <case passed="192.0.2.0/24" invalid="198.51.100.0/24"/>
      <case passed="203.0.113.0/24" invalid="2001:db8:1::/48"/>
      <expect from="target" to="guarded" prefix="${passed}" requirement="rfc8893-3-egress-policy"/>
      <expect-none from="target" to="guarded" prefix="${invalid}"
                   requirement="rfc8893-3-egress-policy"/>
      <expect from="target" to="other" prefix="${invalid}" requirement="rfc8481-5-no-policy"/>
    </for-each>

    <update-rpki>
      <roa prefix="2001:db8:1::/48" as="64496"/>
      <roa prefix="203.0.113.0/24" as="64499"/>
    </update-rpki>
    <expect from="target" to="guarded" prefix="2001:db8:1::/48" requirement="rfc6811-4-revalidate"/>
    <either requirement="rfc6811-4-revalidate">
      <expect-withdrawn from="target" to="guarded" prefix="203.0.113.0/24"/>
      <!-- It does not validate at egress at all, which has been booked above. -->
      <expect from="target" to="guarded" prefix="198.51.100.0/24" excuses="true"/>
    </either>
  </steps>
</scenario>
