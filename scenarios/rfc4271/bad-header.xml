<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/bad-header" since="3">
  <title>A message of an unknown type, or with a wrong header, ends its session and no other</title>
  <let name="ones" value="FFFFFFFF FFFFFFFF FFFFFFFF FFFFFFFF"/>
  <include file="../shared/six-senders.xml"/>

  <steps>
    <announce from="receiver" prefix="192.0.2.0/24"/>
    <for-each>
      <case from="s1" message="${ones} 0013 00" subcode="3" rule="type"/>
      <case from="s2" message="${ones} 0017 C8 00000000" subcode="3" rule="type"/>
      <case from="s3" message="FFFFFFFF FFFFFFFF FFFFFFFF FFFFFFFE 0013 04" subcode="1"
            rule="marker"/>
      <!-- Shorter than a header; a KEEPALIVE with a body; an UPDATE one octet short. -->
      <case from="s4" message="${ones} 0012 04" subcode="2" rule="length-for-type"/>
      <case from="s5" message="${ones} 0014 04 00" subcode="2" rule="length-for-type"/>
      <case from="s6" message="${ones} 0016 02 000000" subcode="2" rule="length-for-type"/>
      <send from="${from}" to="target">${message}</send>
      <expect-notification from="target" to="${from}" code="1" subcode="${subcode}"
                           requirement="rfc4271-6.1-${rule}"/>
    </for-each>
    <expect-session at="target" with="receiver" state="up" requirement="rfc4271-8.2.2-establish"/>
  </steps>
</scenario>
