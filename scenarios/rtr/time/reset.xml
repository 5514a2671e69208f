<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/time/reset" since="3">
  <title>After a Cache Reset, no record of any kind outlives the reload</title>
  <cases>
    <case name="version-0" version="0" rule="rfc6810-6.3-cache-reset" roa-held="valid"
          roa-gone="not-found"/>
    <case name="aspa" version="2" rule="8210bis-8.3-cache-reset" aspa-held="valid"
          aspa-gone="unknown"/>
    <case name="key" version="2" rule="rfc8210-8.3-cache-reset" key-held="valid"
          key-gone="not-valid" signs="true"/>
  </cases>
  <include file="../../shared/record-kinds.xml"/>

  <rpki version="${version}">
    <roa prefix="192.0.2.0/24" as="64496"/>
    <aspa customer="64496" providers="64497"/>
    <key as="64496"/>
    <key as="64511" withdraw="true"/>
  </rpki>

  <steps>
    <!-- A route is sent anew before its origin is checked, so as not to test revalidation too. -->
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="198.51.100.0/24" secure-path="64497 64511"/>
    <update-rpki reset="true">
      <roa prefix="192.0.2.0/24" as="64496" withdraw="true"/>
      <aspa customer="64496" withdraw="true"/>
      <key as="64496" withdraw="true"/>
      <roa prefix="198.51.100.0/24" as="64511"/>
      <aspa customer="64511" providers="64497"/>
      <key as="64511"/>
    </update-rpki>
    <announce if="${roa-held}" from="sender" prefix="192.0.2.0/24" as-path="64497*2 64496"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="${roa-gone}"
                    aspa="${aspa-gone}" bgpsec="${key-gone}" requirement="${rule}"/>
    <announce if="${roa-held}" from="sender" prefix="198.51.100.0/24" as-path="64497*3 64511"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" origin="${roa-held}"
                    aspa="${aspa-held}" bgpsec="${key-held}" requirement="${rule}"/>

    <!-- For the ROAs and ASPAs, this reload brings nothing at all. -->
    <update-rpki reset="true">
      <roa prefix="198.51.100.0/24" as="64511" withdraw="true"/>
      <aspa customer="64511" withdraw="true"/>
      <key as="64511" withdraw="true"/>
    </update-rpki>
    <announce if="${roa-held}" from="sender" prefix="198.51.100.0/24" as-path="64497*4 64511"/>
    <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" origin="${roa-gone}"
                    aspa="${aspa-gone}" bgpsec="${key-gone}" requirement="${rule}"/>

    <!-- A router that objects and reloads would end with the right data too. -->
    <expect-rtr at="target" error="none" requirement="${rule}"/>
  </steps>
</scenario>
