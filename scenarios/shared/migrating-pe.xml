<?xml version="1.0" encoding="UTF-8"?>
<!-- A PE of AS 64500 with a customer that still peers with 64510, an iBGP neighbour, and an ISP. -->
<fragment format="1">
  <let name="bgpsec" value="true"/>
  <let name="neighbours-bgpsec" value="${bgpsec}"/>
  <let name="no-prepend" value=""/>
  <let name="replace-as" value=""/>
  <let name="dual-as" value=""/>
  <let name="customer-expects" value=""/>

  <topology>
    <router name="CE" as="64496" bgpsec="${neighbours-bgpsec}"/>
    <router name="PE" as="64500" under-test="true" bgpsec="${bgpsec}"/>
    <router name="core" as="64500" bgpsec="${neighbours-bgpsec}"/>
    <router name="ISP" as="64505" bgpsec="${bgpsec}"/>

    <link between="CE PE">
      <end router="PE" local-as="64510" no-prepend="${no-prepend}" replace-as="${replace-as}"
           dual-as="${dual-as}"/>
      <end router="CE" remote-as="${customer-expects}"/>
    </link>
    <link between="PE core"/>
    <link between="PE ISP"/>
  </topology>
</fragment>
