<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/keys/unusable" since="3">
  <title>A key that cannot be used verifies nothing, and hides no sound key under its SKI</title>
  <description>
    A router may also refuse such a key with an Error Report, and drop all that the cache gave it.
    So the sound key is published first, and its routes count only if the router kept it.
  </description>
  <include file="../../../shared/line.xml"/>

  <rpki>
    <for-each>
      <case as="65601"/>
      <case as="65602"/>
      <case as="65603"/>
      <case as="65604"/>
      <case as="65605"/>
      <case as="65606"/>
      <key as="${as}" withdraw="true"/>
    </for-each>
  </rpki>

  <steps>
    <update-rpki>
      <for-each>
        <case n="1" flaw="truncated"/>
        <case n="2" flaw="not-der"/>
        <case n="3" flaw="other-curve"/>
        <case n="4" flaw="off-curve"/>
        <case n="5" flaw="infinity"/>
        <case n="6" flaw="empty"/>
        <key as="6560${n}" flaw="${flaw}"/>
        <key as="6561${n}" flaw="${flaw}"/>
      </for-each>
    </update-rpki>

    <for-each>
      <case n="1"/>
      <case n="2"/>
      <case n="3"/>
      <case n="4"/>
      <case n="5"/>
      <case n="6"/>
      <announce from="sender" prefix="198.18.${n}.0/25" secure-path="64497 6560${n}"/>
      <announce from="sender" prefix="198.18.${n}.128/25" secure-path="64497 6561${n}"/>
      <expect-verdict at="target" from="sender" prefix="198.18.${n}.0/25" bgpsec="not-valid"
                      requirement="rfc8205-5.2-algorithm"/>
      <either requirement="rfc8205-5.2-key-lookup">
        <expect-verdict at="target" from="sender" prefix="198.18.${n}.128/25" bgpsec="valid"/>
        <expect-rtr at="target" error="any" excuses="true"/>
      </either>
    </for-each>
  </steps>
</scenario>
