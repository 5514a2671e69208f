<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6793/large-own-as" since="3">
  <title>A router with a four-octet AS is AS_TRANS to a two-octet neighbour, and still knows itself</title>
  <topology>
    <router name="old" as="64497" bgpsec="false"/>
    <router name="target" as="65550" under-test="true" bgpsec="false"/>
    <router name="new" as="65551" bgpsec="false"/>
    <link between="old target">
      <end router="old" four-octet="false"/>
    </link>
    <link between="new target"/>
  </topology>

  <steps>
    <expect-open from="target" to="new" as="65550" has="four-octet-as"
                 requirement="rfc6793-4.1-capability"/>
    <expect-session at="target" with="new" state="up" requirement="rfc6793-4.1-as-from-capability"/>

    <announce from="new" prefix="198.18.1.0/24" as-path="65551 64496"/>
    <announce from="old" prefix="198.18.2.0/24" as-path="64497 65550 64496"/>
    <announce from="old" prefix="198.18.3.0/24" as-path="64497 65549 64496"/>
    <expect from="target" to="old" prefix="198.18.1.0/24" requirement="rfc6793-4.2.1-as-trans">
      <has-attribute type="2">02 03 5BA0 5BA0 FBF0</has-attribute>
    </expect>
    <expect from="target" to="old" prefix="198.18.1.0/24" as-path="65550 65551 64496"
            requirement="rfc6793-4.2.2-as4-path"/>

    <!-- Both have AS_TRANS in AS_PATH. Only AS4_PATH tells which is a loop. -->
    <expect-none from="target" to="new" prefix="198.18.2.0/24" requirement="rfc4271-9.1.2-loop"/>
    <expect from="target" to="new" prefix="198.18.3.0/24" as-path="65550 64497 65549 64496"
            requirement="rfc6793-4.2.3-merge" also-shows="rfc6793-4.1-four-octet-encoding"/>
  </steps>
</scenario>
