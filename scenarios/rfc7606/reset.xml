<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/reset" since="3">
  <title>Some errors still end the session, even beside one that would only withdraw the route</title>
  <include file="../shared/six-senders.xml"/>

  <steps>
    <announce from="s1" prefix="192.0.2.0/24 2001:db8:f::/48"/>
    <for-each>
      <!-- Each length in turn is one octet too large. -->
      <case from="s1" subcode="1" rule="3-lengths-reset" body="0005 18 C61263 0000"/>
      <case from="s2" subcode="1" rule="3-lengths-reset" body="0000 0005 400101 00"/>
      <case from="s3" subcode="1" rule="3-duplicate-mp-reach"
            body="0000 001A  800F0A 0002 01 30 20010DB80001  800F0A 0002 01 30 20010DB80002"/>
      <!-- An ORIGIN of 3: with no prefix at all; and before a repeated MP_UNREACH_NLRI. -->
      <case from="s4" subcode="" rule="5.2-missing-nlri"
            body="0000 000D  400101 03  400206 02 01 0000FBFC"/>
      <case from="s5" subcode="" rule="3-strongest"
            body="0000 002E  400101 03  400206 02 01 0000FBFD  400304 0A000101
                  800F0A 0002 01 30 20010DB80001  800F0A 0002 01 30 20010DB80002  18 C61263"/>
      <send from="${from}" to="target" type="2">${body}</send>
      <expect-notification from="target" to="${from}" code="3" subcode="${subcode}"
                           requirement="rfc7606-${rule}"/>
    </for-each>

    <!-- A session that the router ends itself takes its routes along, like any other. -->
    <for-each>
      <case prefix="192.0.2.0/24"/>
      <case prefix="2001:db8:f::/48"/>
      <either requirement="rfc4271-8.2.2-session-loss">
        <expect-withdrawn from="target" to="receiver" prefix="${prefix}"/>
        <expect-session at="target" with="s1" state="up" excuses="true"/>
      </either>
    </for-each>
  </steps>
</scenario>
