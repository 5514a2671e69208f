<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/records/reserved" needs="rtr-1" since="3">
  <title>Reserved fields are ignored</title>
  <cases>
    <case name="roa" version="1" roa-held="valid" roa-gone="not-found"/>
    <case name="key" version="1" key-held="valid" key-gone="not-valid" signs="true"/>
    <case name="aspa" version="2" aspa-held="valid" aspa-gone="unknown"
          reload="8210bis-8.3-cache-reset"/>
  </cases>
  <let name="rule" value="rfc8210-5-reserved"/>
  <let name="reload" value="rfc8210-8.3-cache-reset"/>
  <include file="../../shared/record-kinds.xml"/>

  <rpki version="${version}" reserved="true">
    <roa prefix="192.0.2.0/24" as="64496"/>
    <aspa customer="64496" providers="64497"/>
    <key as="64496"/>
    <roa prefix="2001:db8::/32" as="64511"/>
    <aspa customer="64511" providers="64497"/>
    <key as="64511"/>
  </rpki>

  <steps>
    <!-- A route is sent anew before its origin is checked, so as not to test revalidation too. -->
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="2001:db8::/32" secure-path="64497 64511"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="${roa-held}"
                    aspa="${aspa-held}" bgpsec="${key-held}" requirement="${rule}"/>
    <expect-verdict at="target" from="sender" prefix="2001:db8::/32" origin="${roa-held}"
                    aspa="${aspa-held}" bgpsec="${key-held}" requirement="${rule}"/>

    <update-rpki>
      <roa prefix="192.0.2.0/24" as="64496" withdraw="true"/>
      <aspa customer="64496" withdraw="true"/>
      <key as="64496" withdraw="true"/>
    </update-rpki>
    <announce if="${roa-held}" from="sender" prefix="192.0.2.0/24" as-path="64497*4 64496"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="${roa-gone}"
                    aspa="${aspa-gone}" bgpsec="${key-gone}" requirement="${rule}"/>

    <update-rpki reset="true">
      <roa prefix="2001:db8::/32" as="64511" withdraw="true"/>
      <aspa customer="64511" withdraw="true"/>
      <key as="64511" withdraw="true"/>
    </update-rpki>
    <announce if="${roa-held}" from="sender" prefix="2001:db8::/32" as-path="64497*5 64511"/>
    <expect-verdict at="target" from="sender" prefix="2001:db8::/32" origin="${roa-gone}"
                    aspa="${aspa-gone}" bgpsec="${key-gone}" requirement="${reload}"/>

    <!-- A router that objects and reloads would end with the right data too. -->
    <expect-rtr at="target" error="none" dropped="false" requirement="${rule}"/>
  </steps>
</scenario>
