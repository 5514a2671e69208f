<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/unassigned-flags">
  <title>Unassigned flags are hashed and otherwise ignored</title>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496">
      <fault kind="flags" at="64496" value="0x21"/>
    </announce>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-3.1-flags-ignored"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" signatures="valid"
            requirement="rfc8205-3.1-flags-ignored"/>
  </steps>
</scenario>
