<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc1997/well-known" since="3">
  <title>The well-known communities stop a route at the router, its AS or its confederation</title>
  <cases>
    <case name="as" confederation="" as="64500" bgpsec="false"/>
    <case name="confederation" confederation="64500" as="65002" bgpsec="false"/>
    <case name="signed" confederation="" as="64500" bgpsec="true"/>
  </cases>

  <topology>
    <router name="sender" as="64497" bgpsec="${bgpsec}"/>
    <router name="target" as="${as}" confederation="${confederation}" under-test="true"
            bgpsec="${bgpsec}"/>
    <router name="inside" as="${as}" confederation="${confederation}" bgpsec="${bgpsec}"/>
    <router name="member" as="65003" confederation="64500" bgpsec="false" if="${confederation}"/>
    <router name="outside" as="64502" bgpsec="${bgpsec}"/>
    <link between="sender target"/>
    <link between="target inside"/>
    <link between="target member" if="${confederation}"/>
    <link between="target outside"/>
  </topology>

  <steps>
    <for-each>
      <case prefix="192.0.2.0/26" communities="no-export"/>
      <case prefix="192.0.2.64/26" communities="no-advertise"/>
      <case prefix="192.0.2.128/26" communities="no-export-subconfed"/>
      <case prefix="2001:db8:1::/48" communities="64497:1 64497:2 no-export"/>
      <case prefix="2001:db8:2::/48" communities="no-export no-advertise"/>
      <case prefix="2001:db8:3::/48" communities="64497:1 no-export-subconfed 64497:2"/>
      <case prefix="198.51.100.0/24" communities="64497:65281 64497:65282 64497:65283"/>
      <case prefix="203.0.113.0/24" communities="64497:1"/>
      <announce from="sender" prefix="${prefix}" as-path="64497" communities="${communities}"
                unless="${bgpsec}"/>
      <announce from="sender" prefix="${prefix}" secure-path="64497" communities="${communities}"
                if="${bgpsec}"/>
    </for-each>

    <for-each>
      <case prefix="192.0.2.0/26"/>
      <case prefix="2001:db8:1::/48"/>
      <expect-none from="target" to="outside" prefix="${prefix}" requirement="rfc1997-no-export"/>
      <expect from="target" to="inside" prefix="${prefix}" requirement="rfc4271-9.2-advertise"/>
      <expect from="target" to="inside" prefix="${prefix}" contains="no-export"
              requirement="rfc1997-transitive"/>
      <expect from="target" to="member" prefix="${prefix}" if="${confederation}"
              requirement="rfc4271-9.2-advertise"/>
    </for-each>
    <for-each>
      <case prefix="192.0.2.64/26"/>
      <case prefix="2001:db8:2::/48"/>
      <expect-none from="target" to="outside" prefix="${prefix}" requirement="rfc1997-no-advertise"/>
      <expect-none from="target" to="inside" prefix="${prefix}" requirement="rfc1997-no-advertise"/>
      <expect-none from="target" to="member" prefix="${prefix}" if="${confederation}"
                   requirement="rfc1997-no-advertise"/>
    </for-each>
    <for-each>
      <case prefix="192.0.2.128/26"/>
      <case prefix="2001:db8:3::/48"/>
      <expect-none from="target" to="outside" prefix="${prefix}"
                   requirement="rfc1997-no-export-subconfed"/>
      <expect-none from="target" to="member" prefix="${prefix}" if="${confederation}"
                   requirement="rfc1997-no-export-subconfed"/>
      <expect from="target" to="inside" prefix="${prefix}" requirement="rfc4271-9.2-advertise"/>
    </for-each>

    <!-- Only the whole value is well known. -->
    <expect from="target" to="outside" prefix="198.51.100.0/24" requirement="rfc4271-9.2-advertise"/>
    <expect from="target" to="outside" prefix="198.51.100.0/24"
            communities="64497:65281 64497:65282 64497:65283" requirement="rfc1997-transitive"/>

    <!-- A route that gains a community is taken back, and one that loses it goes out. -->
    <announce from="sender" prefix="203.0.113.0/24" as-path="64497" communities="no-export"/>
    <announce from="sender" prefix="192.0.2.0/26" as-path="64497"/>
    <expect-withdrawn from="target" to="outside" prefix="203.0.113.0/24"
                      requirement="rfc1997-no-export"/>
    <expect from="target" to="outside" prefix="192.0.2.0/26" communities="absent"
            requirement="rfc4271-9-replace"/>
  </steps>
</scenario>
