<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8481/ibgp" since="3">
  <title>Routes from iBGP are validated, and one with no path has the router's own AS as origin</title>
  <topology>
    <router name="inside" as="64500" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <link between="inside target"/>
  </topology>
  <rpki>
    <roa prefix="192.0.2.0/24" max-length="25" as="64500"/>
    <roa prefix="2001:db8::/32" max-length="48" as="64496"/>
  </rpki>

  <steps>
    <for-each>
      <case prefix="192.0.2.0/25" path="empty" state="valid" rule="own-as"/>
      <case prefix="2001:db8:1::/48" path="empty" state="invalid" rule="ibgp"/>
      <case prefix="192.0.2.128/25" path="64497 64496" state="invalid" rule="ibgp"/>
      <case prefix="2001:db8:2::/48" path="64497 64496" state="valid" rule="ibgp"/>
      <case prefix="203.0.113.0/24" path="empty" state="not-found" rule="ibgp"/>
      <announce from="inside" prefix="${prefix}" as-path="${path}"/>
      <expect-verdict at="target" from="inside" prefix="${prefix}" origin="${state}"
                      requirement="rfc8481-4-${rule}"/>
    </for-each>
  </steps>
</scenario>
