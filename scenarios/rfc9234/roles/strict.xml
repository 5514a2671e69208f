<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/roles/strict">
  <title>In strict mode a neighbour with no role is refused</title>
  <let name="peers" value="neighbour target"/>
  <let name="strict-roles" value="true"/>
  <include file="../../shared/neighbour.xml"/>

  <steps>
    <expect-notification from="target" to="neighbour" code="2" subcode="11"
                         requirement="rfc9234-4.2-strict"/>
  </steps>
</scenario>
