<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/version/early-notify" needs="rtr-1" since="3">
  <title>A Serial Notify before the first answer is ignored, whatever its version</title>
  <include file="../../shared/plain-line.xml"/>

  <rpki state="silent" session-id="7">
    <roa prefix="192.0.2.0/24" as="64497"/>
  </rpki>

  <steps>
    <for-each>
      <case version="0"/>
      <case version="77"/>
      <case version=""/>
      <send-pdu to="target" type="0" field="8" version="${version}"
                place="before">00000063</send-pdu>
    </for-each>
    <set-cache state="up"/>

    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect-rtr at="target" error="none" dropped="false" requirement="rfc8210-5.2-early-notify"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="valid"
                    requirement="rfc8210-5.2-early-notify"/>
  </steps>
</scenario>
