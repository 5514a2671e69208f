<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/overrun">
  <title>An attribute that runs past the field withdraws the route</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497"/>
    <!-- ORIGIN, AS_PATH, NEXT_HOP, and a MULTI_EXIT_DISC with 2 of its 4 octets; 192.0.2.0/24. -->
    <send from="sender" to="target" type="2">
      0000 0019  400101 00  400206 02 01 0000FBF1  400304 0A000101  800404 0000  18 C00002
    </send>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc7606-4-overrun"/>
    <expect-session at="target" with="sender" state="up" requirement="rfc7606-4-overrun"/>
  </steps>
</scenario>
