<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/version-0" since="2">
  <title>In version 0, a bad record or an Error Report ends the session</title>
  <cases>
    <case name="duplicate" as="64497" withdraw="false" error="7" report-rule="5.6-duplicate"
          drop-rule="5.6-duplicate"/>
    <case name="unknown-withdrawal" as="64496" withdraw="true" error="6"
          report-rule="10-error-codes" drop-rule="5.1-unknown-withdrawal"/>
    <case name="error-report" as="" withdraw="" error="none" report-rule="5.10-no-error-for-error"
          drop-rule="10-fatal"/>
  </cases>
  <include file="../shared/plain-line.xml"/>

  <rpki version="0">
    <roa prefix="192.0.2.0/24" as="64497"/>
  </rpki>

  <steps>
    <send-pdu if="${as}" to="target">
      <roa prefix="192.0.2.0/24" as="${as}" withdraw="${withdraw}"/>
    </send-pdu>
    <!-- Internal Error, with no PDU and no text. -->
    <send-pdu unless="${as}" to="target" type="10" field="1">00000000 00000000</send-pdu>

    <expect-rtr at="target" error="${error}" requirement="rfc6810-${report-rule}"/>
    <expect-rtr at="target" dropped="true" requirement="rfc6810-${drop-rule}"/>
  </steps>
</scenario>
