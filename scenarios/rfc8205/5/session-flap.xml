<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/session-flap">
  <title>Signed routes go with their session, and are signed again when it is back</title>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <session-down between="sender target"/>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc4271-8.2.2-session-loss"/>

    <session-up between="sender target"/>
    <session-down between="target receiver"/>
    <session-up between="target receiver"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" secure-path="64500 64497"
            signatures="valid" requirement="rfc8205-4.2-construct rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
