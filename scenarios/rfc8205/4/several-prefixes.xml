<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/4/several-prefixes">
  <title>Prefixes that share a path each get an UPDATE of their own</title>
  <include file="../../shared/line.xml"/>

  <steps>
    <announce from="target" prefix="192.0.2.0/24 198.51.100.0/24 203.0.113.0/24"/>
    <for-each>
      <case prefix="192.0.2.0/24"/>
      <case prefix="198.51.100.0/24"/>
      <case prefix="203.0.113.0/24"/>
      <expect from="target" to="receiver" prefix="${prefix}" signatures="valid"
              requirement="rfc8205-4.2-construct" also-shows="rfc8205-4.1-one-prefix"/>
    </for-each>
  </steps>
</scenario>
