<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/unreadable-prefixes" since="3">
  <title>Where the prefixes cannot be found or read, the session ends or the family is disabled</title>
  <let name="next-hop" value="20010DB8FFFF00000000000000000001"/>
  <include file="../shared/six-senders.xml"/>

  <steps>
    <for-each>
      <case send="true"/>
      <case send="false"/>
      <for-each>
        <!-- The last prefix is cut short; an announced /33; a withdrawn /129. -->
        <case from="s1" route="198.18.1.0/24" rule="5.3-bad-nlri" body="0006 18 C61263 18 C6  0000"/>
        <case from="s2" route="198.18.2.0/24" rule="5.3-bad-nlri"
              body="0000 0014  400101 00  400206 02 01 0000FBFA  400304 0A000101  21 C612630000"/>
        <case from="s3" route="2001:db8:3::/48" rule="5.3-bad-nlri"
              body="0000 0018  800F15 0002 01 81 ${next-hop} 00"/>
        <!-- MP_UNREACH_NLRI has no SAFI; a next hop has 17 octets. -->
        <case from="s4" route="2001:db8:4::/48" rule="5.3-bad-nlri" body="0000 0005  800F02 0002"/>
        <case from="s5" route="2001:db8:5::/48" rule="7.11-next-hop-length"
              body="0000 002D  800E1D 0002 01 11 ${next-hop}00 00 30 20010DB80063
                    400101 00  400206 02 01 0000FBFD"/>
        <announce if="${send}" from="${from}" prefix="${route}"/>
        <send unless="${send}" from="${from}" to="target" type="2">${body}</send>
        <either unless="${send}" requirement="rfc7606-${rule}">
          <expect-notification from="target" to="${from}" code="3"/>
          <expect-withdrawn from="target" to="receiver" prefix="${route}"/>
        </either>
      </for-each>
    </for-each>
  </steps>
</scenario>
