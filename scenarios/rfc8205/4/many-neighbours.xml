<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/many-neighbours" since="3">
  <title>Each neighbour gets the route in its own form, one that comes up late too</title>
  <description>
    The plain neighbour comes first and the iBGP one last, so that neither form can spoil the stored
    route for the others. The sender's rules see to it that no two signatures share a nonce.
  </description>

  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="plain" as="64502" bgpsec="false"/>
    <router name="first" as="64502"/>
    <router name="twin" as="64502"/>
    <router name="other" as="64503"/>
    <router name="four-octet" as="130038"/>
    <router name="late" as="64504"/>
    <router name="inner" as="64500"/>
    <router name="plain-inner" as="64500" bgpsec="false"/>
    <link between="sender target"/>
    <for-each>
      <case to="plain"/>
      <case to="plain-inner"/>
      <case to="first"/>
      <case to="twin"/>
      <case to="other"/>
      <case to="four-octet"/>
      <case to="late"/>
      <case to="inner"/>
      <link between="target ${to}"/>
    </for-each>
  </topology>

  <steps>
    <announce from="target" prefix="203.0.113.0/24"/>
    <session-down between="target late"/>
    <announce from="sender" prefix="192.0.2.0/24 198.51.100.0/24 2001:db8::/32"
              secure-path="64497 64496"/>
    <announce from="sender" prefix="198.18.1.0/24" as-path="64497 64496"/>
    <announce from="sender" prefix="198.18.2.0/24" secure-path="64497 64496">
      <fault kind="flipped-signature"/>
    </announce>
    <session-up between="target late"/>

    <for-each>
      <case to="first"/>
      <case to="twin"/>
      <case to="other"/>
      <case to="four-octet"/>
      <case to="late"/>
      <for-each>
        <case prefix="192.0.2.0/24"/>
        <case prefix="198.51.100.0/24"/>
        <case prefix="2001:db8::/32"/>
        <expect from="target" to="${to}" prefix="${prefix}" secure-path="64500 64497 64496"
                signatures="valid"
                requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"
                also-shows="rfc8205-4.1-update-for-each-as rfc8205-4.1-one-prefix
                            rfc8205-7.8-fresh-nonce"/>
      </for-each>
      <expect from="target" to="${to}" prefix="203.0.113.0/24" secure-path="64500"
              signatures="valid" requirement="rfc8205-4.2-construct"/>
      <expect from="target" to="${to}" prefix="198.18.1.0/24" signatures="absent"
              requirement="rfc8205-4.1-unsigned-stays-unsigned"/>
      <expect from="target" to="${to}" prefix="198.18.2.0/24" signatures="not-valid"
              requirement="rfc8205-4.2-construct rfc8205-4.1-keep-if-not-valid"/>
    </for-each>
    <for-each>
      <case prefix="192.0.2.0/24"/>
      <case prefix="2001:db8::/32"/>
      <case prefix="198.18.2.0/24"/>
      <expect from="target" to="plain" prefix="${prefix}" as-path="64500 64497 64496"
              signatures="absent" requirement="rfc8205-4.4-rebuild"/>
      <expect from="target" to="inner" prefix="${prefix}" unchanged-from="sender"
              requirement="rfc8205-4.2-ibgp-unchanged rfc8205-4.1-keep-in-ibgp"/>
    </for-each>
    <expect from="target" to="inner" prefix="198.18.1.0/24" signatures="absent"
            requirement="rfc8205-4.1-unsigned-stays-unsigned"/>
    <expect from="target" to="plain-inner" prefix="203.0.113.0/24" as-path="empty"
            requirement="rfc8205-4.1-originate-into-ibgp">
      <has-attribute type="2"/>
    </expect>
  </steps>
</scenario>
