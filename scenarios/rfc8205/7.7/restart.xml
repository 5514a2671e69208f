<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/7.7/restart" since="3">
  <title>A signed route stays signed while it is stale, and is still validated</title>
  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true" reject="bgpsec-not-valid"/>
    <router name="receiver" as="64502"/>
    <link between="sender target" graceful-restart="120"/>
    <link between="target receiver"/>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <announce from="sender" prefix="198.51.100.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="203.0.113.0/24"/>
    <session-down between="sender target" how="close"/>

    <!-- The receiver gets the stale routes anew, so each must be signed again. -->
    <session-down between="target receiver"/>
    <session-up between="target receiver"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" secure-path="64500 64497"
            signatures="valid"
            requirement="rfc8205-7.7-graceful-restart"/>

    <update-rpki>
      <key as="64496" withdraw="true"/>
    </update-rpki>
    <expect-withdrawn from="target" to="receiver" prefix="198.51.100.0/24"
                      requirement="rfc8205-7.7-graceful-restart"/>

    <withdraw from="sender" prefix="203.0.113.0/24"/>
    <session-up between="sender target"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" signatures="valid"
            requirement="rfc8205-7.7-graceful-restart"/>
    <expect-withdrawn from="target" to="receiver" prefix="203.0.113.0/24"
                      requirement="rfc8205-7.7-graceful-restart"/>
  </steps>
</scenario>
