<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/changes/best-route" since="3">
  <title>Each new best route is signed afresh, and has its own verdict</title>
  <topology>
    <router name="far" as="64497"/>
    <router name="near" as="64498"/>
    <router name="target" as="64500" under-test="true" reject="bgpsec-not-valid"/>
    <router name="receiver" as="64502"/>
    <router name="inner" as="64500"/>
    <link between="far target"/>
    <link between="near target"/>
    <link between="target receiver"/>
    <link between="target inner"/>
  </topology>

  <steps>
    <announce from="far" prefix="192.0.2.0/24 198.51.100.0/24 2001:db8::/32"
              secure-path="64497 64499 64496"/>
    <announce from="far" prefix="203.0.113.0/24" as-path="64497 64499 64496"/>
    <announce from="near" prefix="192.0.2.0/24 203.0.113.0/24 2001:db8::/32"
              secure-path="64498 64496"/>
    <announce from="near" prefix="198.51.100.0/24" secure-path="64498 64496">
      <fault kind="flipped-signature" at="64496"/>
    </announce>
    <for-each>
      <case prefix="192.0.2.0/24" path="64498 64496" from="near"/>
      <case prefix="2001:db8::/32" path="64498 64496" from="near"/>
      <case prefix="203.0.113.0/24" path="64498 64496" from="near"/>
      <case prefix="198.51.100.0/24" path="64497 64499 64496" from="far"/>
      <expect from="target" to="receiver" prefix="${prefix}" secure-path="64500 ${path}"
              signatures="valid" may-defer="true"
              requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
      <expect from="target" to="inner" prefix="${prefix}" unchanged-from="${from}" may-defer="true"
              requirement="rfc8205-4.2-ibgp-unchanged rfc8205-4.1-keep-in-ibgp"/>
    </for-each>

    <withdraw from="near" prefix="192.0.2.0/24 203.0.113.0/24"/>
    <!-- The same AS_PATH as before, and another Secure_Path -->
    <announce from="near" prefix="2001:db8::/32" secure-path="64498 64511*0 64496"/>
    <announce from="far" prefix="198.51.100.0/24" secure-path="64497 64499*2 64496"/>
    <expect from="target" to="receiver" prefix="203.0.113.0/24" as-path="64500 64497 64499 64496"
            signatures="absent" requirement="rfc8205-4.1-unsigned-stays-unsigned"/>
    <for-each>
      <case prefix="192.0.2.0/24" path="64497 64499 64496" from="far"/>
      <case prefix="2001:db8::/32" path="64498 64511*0 64496" from="near"/>
      <case prefix="198.51.100.0/24" path="64497 64499*2 64496" from="far"/>
      <expect from="target" to="receiver" prefix="${prefix}" secure-path="64500 ${path}"
              signatures="valid" requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"
              also-shows="rfc8205-7.8-fresh-nonce"/>
      <expect from="target" to="inner" prefix="${prefix}" unchanged-from="${from}"
              requirement="rfc8205-4.2-ibgp-unchanged rfc8205-4.1-keep-in-ibgp"/>
    </for-each>

    <withdraw from="far" prefix="192.0.2.0/24 198.51.100.0/24 2001:db8::/32"/>
    <withdraw from="near" prefix="2001:db8::/32"/>
    <for-each>
      <case prefix="192.0.2.0/24"/>
      <case prefix="198.51.100.0/24"/>
      <case prefix="2001:db8::/32"/>
      <expect-withdrawn from="target" to="receiver" prefix="${prefix}"
                        requirement="rfc4271-9-withdraw"/>
    </for-each>
  </steps>
</scenario>
