<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/reject-not-valid">
  <title>Policy drops a Not Valid route, and keeps a Valid one</title>
  <let name="reject" value="bgpsec-not-valid"/>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 198.51.100.0/24" secure-path="64497 64496"/>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496">
      <fault kind="flipped-signature"/>
    </announce>

    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc8205-5.2-algorithm"/>
    <expect from="target" to="receiver" prefix="198.51.100.0/24" signatures="valid"/>
  </steps>
</scenario>
