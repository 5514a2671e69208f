<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/malformed/error-code" needs="rtr-2" since="3">
  <title>An Error Report with an unknown code ends the session, and the cache's data go</title>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <roa prefix="192.0.2.0/24" as="64497"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <send-pdu to="target" type="10" field="65535" alone="true">00000000 00000000</send-pdu>
    <expect-rtr at="target" error="none" requirement="rfc8210-5.11-no-error-for-error"/>
    <expect-rtr at="target" dropped="true" requirement="rfc8210-5.11-bad-report"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="not-found"
                    requirement="8210bis-5.11-flush"/>
  </steps>
</scenario>
