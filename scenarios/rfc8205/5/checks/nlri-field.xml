<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/checks/nlri-field" since="3">
  <title>A prefix outside MP_REACH_NLRI is no BGPsec UPDATE, and a second prefix is not Valid</title>
  <include file="../../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496">
      <fault kind="nlri-field"/>
    </announce>
    <announce from="sender" prefix="2001:db8:1::/48" secure-path="64497 64496">
      <fault kind="second-prefix" value="2001:db8:2::/48"/>
    </announce>
    <!-- Here the signatures are the second prefix's. -->
    <announce from="sender" prefix="198.51.100.0/24" secure-path="64497 64496">
      <fault kind="second-prefix" value="203.0.113.0/24"/>
      <fault kind="changed-prefix" value="203.0.113.0/24"/>
    </announce>

    <for-each>
      <case prefix="192.0.2.0/24" rule="rfc8205-4.1-refuse-nlri-field"/>
      <case prefix="2001:db8:2::/48" rule="rfc8205-5.2-algorithm"/>
      <case prefix="198.51.100.0/24" rule="rfc8205-5.2-algorithm"/>
      <either may-defer="true" requirement="${rule}">
        <expect-none from="target" to="receiver" prefix="${prefix}"/>
        <expect-verdict at="target" from="sender" prefix="${prefix}" bgpsec="not-valid"/>
      </either>
    </for-each>
  </steps>
</scenario>
