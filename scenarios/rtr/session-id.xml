<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/session-id" needs="rtr-1">
  <title>Another Session ID gets an Error Report, and the cache's data is flushed</title>
  <include file="../shared/plain-line.xml"/>

  <rpki>
    <roa prefix="192.0.2.0/24" as="64496"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="invalid"
                    requirement="rfc6811-2-state"/>

    <!-- A Cache Response. The cache never has Session ID 0. -->
    <send-pdu to="target" type="3" field="0" alone="true"/>
    <expect-rtr at="target" error="0" dropped="true" since="2"
                requirement="rfc8210-5.1-session-id"/>
    <!-- The route is sent anew, so as not to test revalidation too. -->
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497*2"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="not-found" since="2"
                    requirement="rfc8210-5.1-flush"/>
  </steps>
</scenario>
