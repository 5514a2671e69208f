<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/bad-record">
  <title>A duplicate announcement, or the withdrawal of an unknown record, is a fatal error</title>
  <cases>
    <case name="duplicate" as="64497" withdraw="false" code="7"
          rule="rfc8210-5.6-duplicate rfc6810-5.6-duplicate"/>
    <case name="unknown-withdrawal" as="64496" withdraw="true" code="6"
          rule="rfc8210-12-error-codes rfc6810-10-error-codes"/>
  </cases>
  <include file="../shared/plain-line.xml"/>

  <rpki>
    <roa prefix="192.0.2.0/24" as="64497"/>
  </rpki>

  <steps>
    <send-pdu to="target">
      <roa prefix="192.0.2.0/24" as="${as}" withdraw="${withdraw}"/>
    </send-pdu>
    <expect-rtr at="target" error="${code}" requirement="${rule}"/>
    <either requirement="rfc8210-12-fatal rfc6810-10-fatal">
      <expect-rtr at="target" dropped="true"/>
      <expect-rtr at="target" error="none" excuses="true"/>
    </either>
    <expect-rtr if="${withdraw}" at="target" dropped="true" since="2"
                requirement="rfc8210-5.1-unknown-withdrawal rfc6810-5.1-unknown-withdrawal"/>
  </steps>
</scenario>
