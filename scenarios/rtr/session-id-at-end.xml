<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/session-id-at-end" needs="rtr-1" since="2">
  <title>Another Session ID in End of Data gets an Error Report</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <!-- Serial 99, and the intervals. The cache never has Session ID 0. -->
    <send-pdu to="target" type="7" field="0">00000063 00000E10 00000001 00001C20</send-pdu>
    <expect-rtr at="target" error="0" dropped="true" requirement="rfc8210-5.1-session-id"/>
  </steps>
</scenario>
