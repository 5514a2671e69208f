<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/flush" needs="rtr-2">
  <title>After a fatal error the router flushes what it learnt from the cache</title>
  <include file="../shared/plain-line.xml"/>

  <rpki>
    <roa prefix="192.0.2.0/24" as="64496"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="invalid"
                    requirement="rfc6811-2-state"/>

    <send-pdu to="target" type="10" field="1" alone="true">00000000 00000000</send-pdu>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="not-found" since="2"
                    requirement="8210bis-12-flush"/>
  </steps>
</scenario>
