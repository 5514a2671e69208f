<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/session-flap">
  <title>Routes go when they are withdrawn or their session ends, and come back with it</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 198.51.100.0/24 2001:db8:1::/48"/>
    <withdraw from="sender" prefix="198.51.100.0/24"/>
    <expect-withdrawn from="target" to="receiver" prefix="198.51.100.0/24"
                      requirement="rfc4271-9-withdraw"/>

    <session-down between="sender target"/>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc4271-8.2.2-session-loss"/>
    <expect-withdrawn from="target" to="receiver" prefix="2001:db8:1::/48"
                      requirement="rfc4271-8.2.2-session-loss"/>

    <session-up between="sender target"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" since="2"
            requirement="rfc4271-9.2-advertise" also-shows="rfc4271-4-well-formed"/>
    <expect-none from="target" to="receiver" prefix="198.51.100.0/24"
                 requirement="rfc4271-9-withdraw"/>
  </steps>
</scenario>
