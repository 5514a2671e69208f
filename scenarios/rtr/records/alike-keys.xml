<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/records/alike-keys" needs="rtr-1" since="3">
  <title>Router Keys that differ in only the public key, or only the AS, are no duplicates</title>
  <include file="../../shared/plain-line.xml"/>

  <steps>
    <update-rpki>
      <key as="64496"/>
    </update-rpki>
    <for-each>
      <case withdraw="false"/>
      <case withdraw="true"/>
      <update-rpki>
        <key as="64496" name="twin" ski-of="64496" withdraw="${withdraw}"/>
        <key as="64511" of="64496" withdraw="${withdraw}"/>
      </update-rpki>
    </for-each>
    <update-rpki>
      <key as="64496" withdraw="true"/>
    </update-rpki>
    <expect-rtr at="target" error="none" dropped="false" requirement="rfc8210-5.10-compare-keys"/>
  </steps>
</scenario>
