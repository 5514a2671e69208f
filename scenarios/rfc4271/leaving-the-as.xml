<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/leaving-the-as" since="3">
  <title>A neighbour's MULTI_EXIT_DISC and next hop do not go on to another AS</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 2001:db8:1::/48" as-path="64497" med="77"/>

    <for-each>
      <case prefix="192.0.2.0/24"/>
      <case prefix="2001:db8:1::/48"/>
      <!-- A router may send a value of its own, which unless configured is 0. -->
      <either requirement="rfc4271-5.1.4-med-stays">
        <expect from="target" to="receiver" prefix="${prefix}" med="absent"/>
        <expect from="target" to="receiver" prefix="${prefix}" med="0"/>
      </either>
      <expect from="target" to="receiver" prefix="${prefix}" next-hop="target"
              requirement="rfc4271-5.1.3-next-hop"/>
    </for-each>
  </steps>
</scenario>
