<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8893/effective-origin" since="3">
  <title>At egress, the origin that counts is the one that the neighbour would see</title>
  <let name="as" value="64500"/>
  <let name="confederation" value=""/>
  <let name="local-as" value=""/>
  <let name="private" value=""/>
  <cases>
    <case name="local-as" source="64500" local-as="64510" held="64500" seen="64510"/>
    <case name="confederation" as="65002" confederation="64500" source="65002"
          held="65002" seen="64500"/>
    <case name="private-as" source="64512" private="remove" held="64512" seen="64500"/>
  </cases>

  <topology>
    <router name="source" as="${source}" confederation="${confederation}" bgpsec="false"/>
    <router name="target" as="${as}" confederation="${confederation}" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="source target"/>
    <link between="target receiver">
      <end router="target" reject-egress="true" local-as="${local-as}" private-ases="${private}"/>
    </link>
  </topology>
  <rpki>
    <roa prefix="192.0.2.0/24" as="${seen}"/>
    <roa prefix="2001:db8:1::/48" as="${seen}"/>
    <roa prefix="198.51.100.0/24" as="${held}"/>
    <roa prefix="2001:db8:2::/48" as="${held}"/>
  </rpki>

  <steps>
    <announce from="source" prefix="192.0.2.0/24 198.51.100.0/24 2001:db8:1::/48 2001:db8:2::/48"/>
    <for-each>
      <case valid="192.0.2.0/24" invalid="198.51.100.0/24"/>
      <case valid="2001:db8:1::/48" invalid="2001:db8:2::/48"/>
      <expect from="target" to="receiver" prefix="${valid}" as-path="${seen}"
              requirement="rfc8893-3-effective-origin"/>
      <expect-none from="target" to="receiver" prefix="${invalid}"
                   requirement="rfc8893-3-effective-origin"/>
    </for-each>
  </steps>
</scenario>
