<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/error-report">
  <title>A fatal Error Report from the cache ends the session, and is not answered</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <!-- Internal Error, with no PDU and no text. -->
    <send-pdu to="target" type="10" field="1">00000000 00000000</send-pdu>
    <expect-rtr at="target" error="none"
                requirement="rfc8210-5.11-no-error-for-error rfc6810-5.10-no-error-for-error"/>
    <expect-rtr at="target" dropped="true" requirement="rfc8210-12-fatal rfc6810-10-fatal"/>
  </steps>
</scenario>
