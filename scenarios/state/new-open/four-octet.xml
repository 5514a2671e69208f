<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="state/new-open/four-octet" since="3">
  <title>A neighbour that comes back with or without four-octet ASes is taken as it is now</title>
  <include file="../../shared/plain-line.xml"/>

  <steps>
    <for-each>
      <case four-octet="false" n="1" rule="rfc6793-4.2.2-as4-path"/>
      <case four-octet="true" n="2" rule="rfc6793-4.1-four-octet-encoding"/>
      <reconfigure>
        <link customer="sender" provider="target">
          <end router="sender" four-octet="${four-octet}"/>
        </link>
      </reconfigure>
      <announce from="sender" prefix="198.18.${n}.0/24" as-path="64497 65536"/>
      <announce from="receiver" prefix="2001:db8:${n}::/48" as-path="64502 65537"/>
      <expect from="target" to="receiver" prefix="198.18.${n}.0/24" as-path="64500 64497 65536"
              requirement="rfc5492-3-both-offered"/>
      <expect from="target" to="sender" prefix="2001:db8:${n}::/48" as-path="64500 64502 65537"
              requirement="${rule}"/>
      <withdraw from="sender" prefix="198.18.${n}.0/24"/>
    </for-each>
  </steps>
</scenario>
