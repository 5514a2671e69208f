<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/ibgp-either-as" since="3">
  <title>Of iBGP neighbours that may be in either AS, only one in the old AS needs a hop signed</title>
  <topology>
    <router name="old" as="64510"/>
    <router name="moved" as="64500"/>
    <router name="target" as="64500" under-test="true" reject="bgpsec-not-valid"/>
    <router name="ISP" as="64505"/>
    <link between="old target">
      <end router="target" local-as="64510" dual-as="true"/>
    </link>
    <link between="moved target">
      <end router="target" local-as="64510" dual-as="true"/>
    </link>
    <link between="target ISP"/>
  </topology>

  <steps>
    <announce from="old" prefix="198.18.1.0/24 2001:db8::/32" secure-path="64496"/>
    <announce from="old" prefix="198.18.2.0/24" as-path="64496"/>
    <announce from="moved" prefix="198.18.3.0/24" secure-path="64497"/>
    <announce from="ISP" prefix="198.18.4.0/24"/>

    <for-each>
      <case prefix="198.18.1.0/24"/>
      <case prefix="2001:db8::/32"/>
      <expect from="target" to="ISP" prefix="${prefix}" secure-path="64500 64510*0 64496"
              signatures="valid"
              requirement="rfc8206-5.3-sign-ibgp-migration rfc8205-4.1-signed-stays-signed"/>
    </for-each>
    <expect from="target" to="ISP" prefix="198.18.2.0/24" as-path="64500 64496" signatures="absent"
            requirement="rfc8205-4.1-unsigned-stays-unsigned"/>
    <expect from="target" to="ISP" prefix="198.18.3.0/24" secure-path="64500 64497"
            signatures="valid" requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
    <expect from="target" to="moved" prefix="198.18.4.0/24" unchanged-from="ISP"
            requirement="rfc8205-4.2-ibgp-unchanged rfc8205-4.1-keep-in-ibgp"/>
  </steps>
</scenario>
