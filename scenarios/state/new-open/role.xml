<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/new-open/role" since="3">
  <title>A neighbour's role is checked in each OPEN, and not remembered from the last</title>
  <let name="peers" value="neighbour target"/>
  <let name="strict-roles" value="true"/>
  <let name="role" value="04"/>
  <include file="../../shared/neighbour.xml"/>

  <steps>
    <expect-session at="target" with="neighbour" state="up"
                    requirement="rfc9234-4.2-matching-roles"/>
    <reconfigure>
      <link peers="neighbour target">
        <end router="target" strict-roles="true"/>
      </link>
    </reconfigure>
    <expect-notification from="target" to="neighbour" code="2" subcode="11"
                         requirement="rfc9234-4.2-strict"/>
  </steps>
</scenario>
