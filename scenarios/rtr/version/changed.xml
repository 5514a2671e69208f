<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/version/changed" needs="rtr-1" since="3">
  <title>A PDU of any type in another version than was agreed ends the session</title>
  <cases>
    <case name="serial-notify" type="0" field="" size="12" version="0" place="after"/>
    <case name="cache-response" type="3" field="" size="8" version="0" place=""/>
    <case name="end-of-data" type="7" field="" size="24" version="3" place="inside"/>
    <case name="cache-reset" type="8" field="0" size="8" version="255" place=""/>
    <case name="error-report" type="10" field="2" size="16" version="0" place="" answered="false"/>
  </cases>
  <let name="answered" value="true"/>
  <include file="../../shared/plain-line.xml"/>

  <steps>
    <send-pdu if="${place}" to="target" type="${type}" field="${field}" size="${size}"
              version="${version}" place="${place}"/>
    <send-pdu unless="${place}" to="target" type="${type}" field="${field}" size="${size}"
              version="${version}" alone="true"/>
    <expect-rtr at="target" dropped="true" requirement="rfc8210-7-version-change"/>
    <expect-rtr at="target" if="${answered}" error="8" requirement="rfc8210-7-report-version"/>
    <expect-rtr at="target" unless="${answered}" error="none"
                requirement="rfc8210-5.11-no-error-for-error"/>
  </steps>
</scenario>
