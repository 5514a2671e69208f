<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/withdrawals" since="3">
  <title>A withdrawal takes away one neighbour's route for one prefix, and nothing else</title>
  <include file="../shared/three-offers.xml"/>

  <steps>
    <announce from="near" as-path="64497 64496"
              prefix="198.18.0.0/22 198.18.0.0/23 198.18.0.0/24 198.18.4.0/24
                      2001:db8::/46 2001:db8::/47 2001:db8::/48 2001:db8:4::/48"/>
    <announce from="far" prefix="198.18.4.0/24 2001:db8:4::/48" as-path="64498*2 64496"/>
    <withdraw from="near" prefix="198.18.0.0/23 2001:db8::/47"/>
    <withdraw from="far" prefix="198.18.4.0/24 2001:db8:4::/48"/>
    <!-- 198.18.0.0/24, which this neighbour never announced. -->
    <send from="farthest" to="target" type="2">0004 18 C61200 0000</send>
    <for-each>
      <case gone="198.18.0.0/23" shorter="198.18.0.0/22" longer="198.18.0.0/24"
            shared="198.18.4.0/24"/>
      <case gone="2001:db8::/47" shorter="2001:db8::/46" longer="2001:db8::/48"
            shared="2001:db8:4::/48"/>
      <expect-withdrawn from="target" to="receiver" prefix="${gone}"
                        requirement="rfc4271-9-withdraw"/>
      <expect from="target" to="receiver" prefix="${shorter}" requirement="rfc4271-9-withdraw"/>
      <expect from="target" to="receiver" prefix="${longer}" requirement="rfc4271-9-withdraw"/>
      <expect from="target" to="receiver" prefix="${shared}" requirement="rfc4271-9-withdraw"/>
    </for-each>

    <!-- The same route again is news. The other neighbour's is not there to fall back on. -->
    <announce from="near" prefix="198.18.0.0/23 2001:db8::/47" as-path="64497 64496"/>
    <withdraw from="near" prefix="198.18.4.0/24 2001:db8:4::/48"/>
    <for-each>
      <case back="198.18.0.0/23" shared="198.18.4.0/24"/>
      <case back="2001:db8::/47" shared="2001:db8:4::/48"/>
      <expect from="target" to="receiver" prefix="${back}" requirement="rfc4271-9.2-advertise"/>
      <expect-withdrawn from="target" to="receiver" prefix="${shared}"
                        requirement="rfc4271-9-withdraw"/>
    </for-each>

    <!-- A route that is announced twice needs only one withdrawal. -->
    <announce from="near" prefix="198.18.0.0/23" as-path="64497 64496"/>
    <withdraw from="near" prefix="198.18.0.0/23"/>
    <expect-withdrawn from="target" to="receiver" prefix="198.18.0.0/23"
                      requirement="rfc4271-9-withdraw"/>
  </steps>
</scenario>
