<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8092/length" since="3">
  <title>Large communities that are not whole values withdraw the route</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/26 192.0.2.64/26 192.0.2.128/26 192.0.2.192/26"/>
    <for-each>
      <case prefix="192.0.2.0/26" size="8"/>
      <case prefix="192.0.2.64/26" size="13"/>
      <case prefix="192.0.2.128/26" size="16"/>
      <case prefix="192.0.2.192/26" size="0"/>
      <announce from="sender" prefix="${prefix}" as-path="64497">
        <attribute type="32" size="${size}"/>
      </announce>
    </for-each>

    <expect-session at="target" with="sender" state="up" requirement="rfc8092-6-length"/>
    <for-each>
      <case prefix="192.0.2.0/26"/>
      <case prefix="192.0.2.64/26"/>
      <case prefix="192.0.2.128/26"/>
      <case prefix="192.0.2.192/26"/>
      <expect-withdrawn from="target" to="receiver" prefix="${prefix}"
                        requirement="rfc8092-6-length"/>
    </for-each>
  </steps>
</scenario>
