<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/roles/differing">
  <title>Two different roles are refused, whether the right one is first or second</title>
  <cases>
    <case name="right-first" role="04" second-role="03"/>
    <case name="right-second" role="03" second-role="04"/>
  </cases>
  <let name="peers" value="neighbour target"/>
  <let name="roles" value="true"/>
  <include file="../../shared/neighbour.xml"/>

  <steps>
    <expect-notification from="target" to="neighbour" code="2" subcode="11"
                         requirement="rfc9234-4.2-differing-roles"/>
  </steps>
</scenario>
