<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/withdrawn-and-announced" since="3">
  <title>A prefix that one UPDATE both withdraws and announces is announced</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="198.18.1.0/24" as-path="64497 64496"/>
    <send from="sender" to="target" type="2">
      0004  18 C61201
      0014  400101 00  400206 02 01 0000FBF1  400304 0A000101
      18 C61201
    </send>
    <expect from="target" to="receiver" prefix="198.18.1.0/24" as-path="64500 64497"
            requirement="rfc4271-4.3-announcement-wins"/>
  </steps>
</scenario>
