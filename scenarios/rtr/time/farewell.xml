<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/time/farewell" needs="rtr-2" since="3">
  <title>Cache Restart leaves the data in use, and Cache Shutdown does not</title>
  <cases>
    <case name="restart" error="12" origin="valid" aspa="valid" rule="8210bis-8.5-keep-data"
          returns="true"/>
    <case name="shutdown" error="13" origin="not-found" aspa="unknown" rule="8210bis-12-flush"
          returns="false"/>
  </cases>
  <include file="../../shared/plain-line.xml"/>

  <rpki>
    <roa prefix="192.0.2.0/24" as="64496"/>
    <aspa customer="64496" providers="64497"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496"/>
    <set-cache state="down" error="${error}"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="${origin}"
                    aspa="${aspa}" requirement="${rule}"/>

    <!-- After Cache Shutdown, a router waits for the default of ten minutes. -->
    <set-cache if="${returns}" state="up"/>
    <expect-rtr at="target" if="${returns}" synced="true" requirement="8210bis-8.5-restart"/>
  </steps>
</scenario>
