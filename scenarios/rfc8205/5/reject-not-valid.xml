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

    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24" may-defer="true"
                      requirement="rfc8205-5.2-algorithm"/>
    <expect from="target" to="receiver" prefix="198.51.100.0/24" signatures="valid"
            requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
    <expect-session at="target" with="sender" state="up" since="2"
                    requirement="rfc8205-5.1-not-an-error"/>
  </steps>
</scenario>
