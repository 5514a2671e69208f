<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/version-change" needs="rtr-1">
  <title>A PDU of another version ends the session</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <send-pdu to="target" version="0">
      <roa prefix="192.0.2.0/24" as="64497"/>
    </send-pdu>
    <expect-rtr at="target" dropped="true" requirement="rfc8210-7-version-change"/>
  </steps>
</scenario>
