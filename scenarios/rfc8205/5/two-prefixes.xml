<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/two-prefixes">
  <title>A second prefix does not become Valid on the first one's signatures</title>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497">
      <fault kind="second-prefix" value="198.51.100.0/24"/>
    </announce>
    <either may-defer="true" requirement="rfc8205-5.2-algorithm">
      <expect-none from="target" to="receiver" prefix="198.51.100.0/24"/>
      <expect-verdict at="target" from="sender" prefix="198.51.100.0/24" bgpsec="not-valid"/>
    </either>
    <expect-session at="target" with="sender" state="up" since="2"
                    requirement="rfc8205-5.2-treat-as-withdraw"/>
  </steps>
</scenario>
