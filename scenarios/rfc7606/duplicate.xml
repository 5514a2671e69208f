<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/duplicate">
  <title>Of two equal attributes the first counts, and not the last</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64496">
      <attribute type="2" mode="add">02 02 0000FBF1 0000FBFF</attribute>
    </announce>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64500 64497 64496"
            requirement="rfc7606-3-duplicate"/>
    <expect-session at="target" with="sender" state="up" since="2"
                    requirement="rfc7606-3-duplicate"/>
  </steps>
</scenario>
