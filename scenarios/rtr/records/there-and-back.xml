<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/records/there-and-back" since="3">
  <title>A record can be withdrawn and announced again, time after time</title>
  <cases>
    <case name="roa" roa-held="valid" roa-gone="not-found"/>
    <case name="aspa" aspa-held="valid" aspa-gone="unknown"/>
    <case name="key" key-held="valid" key-gone="not-valid" signs="true"/>
  </cases>
  <include file="../../shared/record-kinds.xml"/>

  <rpki>
    <roa prefix="192.0.2.0/24" as="64496"/>
    <aspa customer="64496" providers="64497"/>
    <key as="64496"/>
    <roa prefix="198.51.100.0/24" as="64511"/>
    <aspa customer="64511" providers="64497"/>
    <key as="64511"/>
  </rpki>

  <steps>
    <!-- A route is sent anew before its origin is checked, so as not to test revalidation too. -->
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="198.51.100.0/24" secure-path="64497 64511"/>
    <for-each>
      <case round="1"/>
      <case round="2"/>
      <update-rpki>
        <roa prefix="192.0.2.0/24" as="64496" withdraw="true"/>
        <aspa customer="64496" withdraw="true"/>
        <key as="64496" withdraw="true"/>
      </update-rpki>
      <announce if="${roa-held}" from="sender" prefix="192.0.2.0/24" as-path="64497*${round}2 64496"/>
      <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="${roa-gone}"
                      aspa="${aspa-gone}" bgpsec="${key-gone}"
                      requirement="rfc8210-5.1-exact-record rfc6810-5.1-exact-record"/>
      <announce if="${roa-held}" from="sender" prefix="198.51.100.0/24" as-path="64497*${round}3 64511"/>
      <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" origin="${roa-held}"
                      aspa="${aspa-held}" bgpsec="${key-held}"
                      requirement="rfc8210-5.1-exact-record rfc6810-5.1-exact-record"/>

      <update-rpki>
        <roa prefix="192.0.2.0/24" as="64496"/>
        <aspa customer="64496" providers="64497"/>
        <key as="64496"/>
      </update-rpki>
      <announce if="${roa-held}" from="sender" prefix="192.0.2.0/24" as-path="64497*${round}4 64496"/>
      <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="${roa-held}"
                      aspa="${aspa-held}" bgpsec="${key-held}"
                      requirement="rfc8210-5.1-exact-record rfc6810-5.1-exact-record"/>
    </for-each>

    <!-- A router that objects and reloads would end with the right data too. -->
    <expect-rtr at="target" error="none" dropped="false"
                requirement="rfc8210-5.1-exact-record rfc6810-5.1-exact-record"/>
  </steps>
</scenario>
