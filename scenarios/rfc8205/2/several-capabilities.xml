<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/2/several-capabilities" since="3">
  <title>Only a capability for version 0 and a negotiated family counts, whatever stands around it</title>
  <let name="without" value="7"/>
  <let name="second" value=""/>

  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <link between="sender target"/>
    <for-each>
      <case to="newer-first" as="64502" first="10 0001" second="00 0001"/>
      <case to="newer-last" as="64503" first="00 0001" second="10 0001"/>
      <case to="repeated" as="64504" first="00 0001" second="00 0001"/>
      <case to="unknown-family-first" as="64505" first="00 0019" second="00 0001"/>
      <case to="send-last" as="64506" first="00 0001" second="08 0001"/>
      <case to="version-8" as="64507" first="80 0001"/>
      <case to="version-15" as="64508" first="F0 0001" second="08 0001"/>
      <case to="family-257" as="64509" first="00 0101"/>
      <case to="other-family" as="64510" first="10 0001" second="00 0002"/>
      <case to="no-multiprotocol" as="64511" first="00 0001" without="1 7"/>

      <router name="${to}" as="${as}"/>
      <link between="target ${to}">
        <end router="${to}">
          <open without="${without}">
            <capability code="7">${first}</capability>
            <capability if="${second}" code="7">${second}</capability>
          </open>
        </end>
      </link>
    </for-each>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <for-each>
      <case to="newer-first"/>
      <case to="newer-last"/>
      <case to="repeated"/>
      <case to="unknown-family-first"/>
      <case to="send-last"/>
      <expect from="target" to="${to}" prefix="192.0.2.0/24" signatures="valid"
              requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
    </for-each>
    <for-each>
      <case to="version-8"/>
      <case to="version-15"/>
      <case to="family-257"/>
      <case to="other-family"/>
      <case to="no-multiprotocol"/>
      <expect from="target" to="${to}" prefix="192.0.2.0/24" signatures="absent"
              requirement="rfc8205-2.2-only-if-negotiated"/>
    </for-each>
  </steps>
</scenario>
