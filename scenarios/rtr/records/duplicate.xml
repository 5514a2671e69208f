<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/records/duplicate" since="3">
  <title>A second announcement of a record is an error</title>
  <cases>
    <case name="ipv6-in-one-response" key="false" signs="false"
          rule="rfc8210-5.6-duplicate rfc6810-5.6-duplicate"/>
    <case name="key" key="true" signs="true" rule="rfc8210-5.10-duplicate-key"/>
  </cases>
  <include file="../../shared/record-kinds.xml"/>

  <steps>
    <for-each>
      <case queued="true"/>
      <case queued="false"/>
      <send-pdu to="target" queued="${queued}">
        <roa unless="${key}" prefix="2001:db8::/32" as="64496"/>
        <key if="${key}" as="64496"/>
      </send-pdu>
    </for-each>
    <expect-rtr at="target" error="7" requirement="${rule}"/>
    <include file="../../shared/rtr-objection.xml"/>
  </steps>
</scenario>
