<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/time/restart" since="3">
  <title>A cache that restarts has a new session, and none of the old one's records stay</title>
  <cases>
    <case name="roa" rule="rfc8210-8.3-cache-reset" roa-held="valid" roa-gone="not-found"/>
    <case name="aspa" rule="8210bis-5.1-new-session" aspa-held="valid" aspa-gone="unknown"/>
  </cases>
  <include file="../../shared/record-kinds.xml"/>

  <rpki refresh="2" serial="1000" session-id="65535">
    <roa prefix="192.0.2.0/24" as="64496"/>
    <aspa customer="64496" providers="64497"/>
    <key as="64496"/>
    <key as="64511" withdraw="true"/>
  </rpki>

  <steps>
    <!-- A route is sent anew before its origin is checked, so as not to test revalidation too. -->
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="198.51.100.0/24" secure-path="64497 64511"/>
    <set-cache state="down"/>
    <update-rpki>
      <roa prefix="192.0.2.0/24" as="64496" withdraw="true"/>
      <aspa customer="64496" withdraw="true"/>
      <key as="64496" withdraw="true"/>
      <roa prefix="198.51.100.0/24" as="64511"/>
      <aspa customer="64511" providers="64497"/>
      <key as="64511"/>
    </update-rpki>

    <set-cache state="up" restart="true" serial="0"/>
    <announce if="${roa-held}" from="sender" prefix="192.0.2.0/24" as-path="64497*2 64496"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="${roa-gone}"
                    aspa="${aspa-gone}" bgpsec="${key-gone}" requirement="${rule}"/>
    <announce if="${roa-held}" from="sender" prefix="198.51.100.0/24" as-path="64497*3 64511"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" origin="${roa-held}"
                    aspa="${aspa-held}" bgpsec="${key-held}" requirement="${rule}"/>

    <!-- The new session goes on from its own serial, which is below the old one. -->
    <update-rpki>
      <roa prefix="192.0.2.0/24" as="64496"/>
      <aspa customer="64496" providers="64497"/>
      <key as="64496"/>
    </update-rpki>
    <announce if="${roa-held}" from="sender" prefix="192.0.2.0/24" as-path="64497*4 64496"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="${roa-held}"
                    aspa="${aspa-held}" bgpsec="${key-held}" requirement="${rule}"/>
    <expect-rtr at="target" correct="serials" requirement="rfc8210-4-serial"/>
  </steps>
</scenario>
