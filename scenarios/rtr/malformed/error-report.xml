<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/malformed/error-report" since="3">
  <title>An Error Report that is itself wrong ends the session, and is not answered</title>
  <cases>
    <case name="no-lengths" body="" length=""/>
    <case name="length-0" body="00000000 00000000" length="0"/>
    <case name="quote-too-long" body="FFFFFFFC 00000000" length=""/>
    <case name="text-too-long" body="00000000 0000FFFF 41" length="" version="0"/>
  </cases>
  <let name="version" value="2"/>
  <include file="../../shared/plain-line.xml"/>

  <rpki version="${version}"/>

  <steps>
    <!-- No Data Available, which would otherwise leave the session up. -->
    <send-pdu to="target" type="10" field="2" length="${length}" alone="true">${body}</send-pdu>
    <expect-rtr at="target" error="none"
                requirement="rfc8210-5.11-no-error-for-error rfc6810-5.10-no-error-for-error"/>
    <expect-rtr at="target" dropped="true"
                requirement="rfc8210-5.11-bad-report rfc6810-5.10-bad-report"/>
  </steps>
</scenario>
