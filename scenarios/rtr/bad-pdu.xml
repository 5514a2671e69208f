<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/bad-pdu">
  <title>A corrupt PDU, or one of an unknown type, ends the session</title>
  <cases>
    <case name="unknown-type" type="200" body="" codes="5"/>
    <case name="short-prefix" type="4" body="01 18 18 00 C0000200" codes="0"/>
  </cases>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <send-pdu to="target" type="${type}" field="0">${body}</send-pdu>
    <expect-rtr at="target" error="${codes}"
                requirement="rfc8210-12-error-codes rfc6810-10-error-codes"/>
    <either since="2" requirement="rfc8210-12-fatal rfc6810-10-fatal">
      <expect-rtr at="target" dropped="true"/>
      <!-- Whether a PDU is corrupt is left to its receiver. -->
      <expect-rtr if="${body}" at="target" error="none" excuses="true"/>
    </either>
  </steps>
</scenario>
