<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc5065/private-as" since="3">
  <title>Hiding private ASes at a confederation's border shows no Member-AS</title>
  <description>FRR 21537 put its Member-AS in the place of a private one.</description>
  <cases>
    <case name="remove" action="remove" also=""/>
    <case name="replace" action="replace" also="64500"/>
  </cases>

  <topology>
    <router name="stub" as="64512" bgpsec="false"/>
    <router name="member" as="65001" confederation="64500" bgpsec="false"/>
    <router name="target" as="64510" confederation="64500" under-test="true" bgpsec="false"/>
    <router name="outside" as="64502" bgpsec="false"/>
    <link between="stub target"/>
    <link between="member target"/>
    <link between="target outside">
      <end router="target" private-ases="${action}"/>
    </link>
  </topology>

  <steps>
    <announce from="stub" prefix="192.0.2.0/24"/>
    <announce from="member" prefix="2001:db8:1::/48" as-path="(65001) 64513"/>
    <for-each>
      <case prefix="192.0.2.0/24" private="64512"/>
      <case prefix="2001:db8:1::/48" private="64513"/>
      <either requirement="rfc5065-4-identifier-outside">
        <expect from="target" to="outside" prefix="${prefix}" as-path="64500 ${also}"/>
        <expect from="target" to="outside" prefix="${prefix}" as-path="64500" if="${also}"/>
        <expect from="target" to="outside" prefix="${prefix}" as-path="64500 ${private}"/>
      </either>
      <either requirement="rfc6996-4-remove">
        <expect from="target" to="outside" prefix="${prefix}" length="1"/>
        <expect from="target" to="outside" prefix="${prefix}" as-path="64500 64500" if="${also}"/>
        <expect from="target" to="outside" prefix="${prefix}" as-path="64500 64510"/>
      </either>
    </for-each>
  </steps>
</scenario>
