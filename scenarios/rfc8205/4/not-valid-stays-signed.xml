<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/not-valid-stays-signed">
  <title>A Not Valid path that policy lets through keeps its signatures, and gets one more</title>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496">
      <fault kind="flipped-signature" at="64496"/>
    </announce>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" secure-path="64500 64497 64496"
            signatures="not-valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-keep-if-not-valid"/>
    <expect-session at="target" with="sender" state="up" since="2"
                    requirement="rfc8205-5.1-not-an-error"/>
  </steps>
</scenario>
