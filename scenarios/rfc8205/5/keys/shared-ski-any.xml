<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/keys/shared-ski-any" since="3">
  <title>The key that verifies is found, wherever it stands among those with its SKI</title>
  <description>
    A router may hold such keys in any order. So each of eight ASes has four keys with one SKI, and
    a router that tries only some of them cannot be lucky every time.
  </description>
  <include file="../../../shared/line.xml"/>

  <rpki>
    <for-each>
      <case n="0"/> <case n="1"/> <case n="2"/> <case n="3"/>
      <case n="4"/> <case n="5"/> <case n="6"/> <case n="7"/>
      <key as="6554${n}" name="first-twin" ski-of="6554${n}"/>
      <key as="6554${n}" name="second-twin" ski-of="6554${n}"/>
      <key as="6554${n}" name="third-twin" ski-of="6554${n}"/>
    </for-each>
  </rpki>

  <steps>
    <for-each>
      <case n="0"/> <case n="1"/> <case n="2"/> <case n="3"/>
      <case n="4"/> <case n="5"/> <case n="6"/> <case n="7"/>
      <announce from="sender" prefix="198.18.${n}.0/24" secure-path="64497 6554${n}"/>
      <expect-verdict at="target" from="sender" prefix="198.18.${n}.0/24" bgpsec="valid"
                      requirement="rfc8205-5.2-key-lookup"/>
    </for-each>
  </steps>
</scenario>
