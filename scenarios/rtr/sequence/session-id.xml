<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/sequence/session-id" since="3">
  <title>Another Session ID ends the session, and the cache's data go</title>
  <cases>
    <case name="serial-notify" version="2" type="0" size="12" place="after" alone=""
          drop="rfc8210-5.2-notify-session-id" flush="rfc8210-5.2-notify-session-id"/>
    <case name="version-0" version="0" type="3" size="8" place="" alone="true"
          drop="rfc6810-5.1-session-id" flush="rfc6810-5.1-session-id"/>
  </cases>
  <include file="../../shared/plain-line.xml"/>

  <rpki version="${version}" session-id="0x1234">
    <roa prefix="192.0.2.0/24" as="64497"/>
  </rpki>

  <steps>
    <!-- A route is sent anew before its origin is checked, so as not to test revalidation too. -->
    <!-- Only its upper octet differs. -->
    <send-pdu to="target" type="${type}" field="0x9234" size="${size}" place="${place}"
              alone="${alone}"/>
    <expect-rtr at="target" dropped="true" requirement="${drop}"/>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="not-found"
                    requirement="${flush}"/>
  </steps>
</scenario>
