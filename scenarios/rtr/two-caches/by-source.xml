<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/two-caches/by-source" since="3">
  <title>What the second cache withdraws or reloads leaves the first one's records alone</title>
  <description>
    This holds whether the router uses both caches or only the one that it prefers.
  </description>
  <include file="../../shared/plain-line.xml"/>

  <rpki second-cache="true">
    <roa prefix="192.0.2.0/24 198.51.100.0/24" as="64497"/>
  </rpki>

  <steps>
    <!-- A route is sent anew before its origin is checked, so as not to test revalidation too. -->
    <for-each>
      <case prefix="192.0.2.0/24" reset="false"/>
      <case prefix="198.51.100.0/24" reset="true"/>
      <update-rpki cache="second" reset="${reset}">
        <roa prefix="${prefix}" as="64497" withdraw="true"/>
      </update-rpki>
      <announce from="sender" prefix="${prefix}" as-path="64497*2"/>
      <expect-verdict at="target" from="sender" prefix="${prefix}" origin="valid"
                      requirement="rfc8210-10-by-source"/>

      <update-rpki cache="first">
        <roa prefix="${prefix}" as="64497" withdraw="true"/>
      </update-rpki>
      <announce from="sender" prefix="${prefix}" as-path="64497*3"/>
      <expect-verdict at="target" from="sender" prefix="${prefix}" origin="not-found"
                      requirement="rfc8210-10-by-source"/>
    </for-each>

    <!-- The same record from two caches is no duplicate. -->
    <expect-rtr at="target" error="none" requirement="rfc8210-10-by-source"/>
  </steps>
</scenario>
