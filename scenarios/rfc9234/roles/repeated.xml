<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/roles/repeated">
  <title>The same role twice counts as one</title>
  <let name="peers" value="neighbour target"/>
  <let name="roles" value="true"/>
  <let name="role" value="04"/>
  <let name="second-role" value="04"/>
  <include file="../../shared/neighbour.xml"/>

  <steps>
    <expect-session at="target" with="neighbour" state="up"
                    requirement="rfc9234-4.2-repeated-role"/>
  </steps>
</scenario>
