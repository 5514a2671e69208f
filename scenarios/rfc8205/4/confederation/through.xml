<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/confederation/through">
  <title>A route is signed into, across and out of a confederation</title>
  <include file="../../../shared/confederation.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>

    <expect from="border" to="inner" prefix="192.0.2.0/24" secure-path="(64500*0) 64497"
            requirement="rfc8205-4.3-entering rfc8205-4.1-keep-in-ibgp">
      <signature signer="64500" target="65001"/>
      <signature signer="64497" target="64500"/>
    </expect>
    <expect from="inner" to="exit" prefix="192.0.2.0/24" secure-path="(65001 64500*0) 64497"
            length="1" signatures="valid"
            requirement="rfc8205-4.3-member-segment rfc8205-4.1-signed-stays-signed"/>
    <expect-verdict at="exit" from="inner" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-algorithm" also-shows="rfc8205-5.2-target-as"/>
    <expect from="exit" to="receiver" prefix="192.0.2.0/24" secure-path="64500 64497"
            signatures="valid" requirement="rfc8205-4.3-leaving rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
