<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/check-before-rebuild">
  <title>A malformed path is withdrawn, not rebuilt for a plain neighbour</title>
  <let name="receiver-bgpsec" value="false"/>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496">
      <fault kind="pcount-zero"/>
    </announce>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc8205-4.4-check-first"/>
    <expect-session at="target" with="sender" state="up" since="2"
                    requirement="rfc8205-5.2-treat-as-withdraw"/>
  </steps>
</scenario>
