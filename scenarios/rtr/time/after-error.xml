<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/time/after-error" needs="rtr-2" since="3">
  <title>After an error of its own finding, a router flushes every record, and then loads them again</title>
  <cases>
    <case name="roa-and-aspa" roa-held="valid" roa-gone="not-found" aspa-held="valid"
          aspa-gone="unknown"/>
    <case name="key" key-held="valid" key-gone="not-valid" signs="true"/>
  </cases>
  <include file="../../shared/record-kinds.xml"/>

  <rpki refresh="2">
    <roa prefix="192.0.2.0/24" as="64496"/>
    <aspa customer="64496" providers="64497"/>
    <key as="64496"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <send-pdu to="target" type="255" field="0" alone="true"/>
    <either requirement="8210bis-12-flush">
      <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="${roa-gone}"
                      aspa="${aspa-gone}" bgpsec="${key-gone}"/>
      <expect-rtr at="target" error="none" excuses="true"/>
    </either>
    <either requirement="rfc8210-12-right-code">
      <expect-rtr at="target" error="5"/>
      <expect-rtr at="target" error="none" excuses="true"/>
    </either>

    <set-cache state="up"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="${roa-held}"
                    aspa="${aspa-held}" bgpsec="${key-held}" requirement="rfc8210-4-reconnect"/>
  </steps>
</scenario>
