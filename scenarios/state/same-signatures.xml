<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/same-signatures" since="3">
  <title>A signed route that comes again, octet for octet, is judged by the keys as they are now</title>
  <let name="reject" value="bgpsec-not-valid"/>
  <include file="../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" requirement="rfc4271-9.2-advertise"/>
    <withdraw from="sender" prefix="192.0.2.0/24"/>
    <update-rpki>
      <key as="64496" withdraw="true"/>
    </update-rpki>

    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <expect-none from="target" to="receiver" prefix="192.0.2.0/24" may-defer="true"
                 requirement="rfc8205-5.2-algorithm"/>
  </steps>
</scenario>
