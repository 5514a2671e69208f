<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/2/wrong-length" since="3" needs="bgpsec">
  <title>A BGPsec capability of the wrong length counts for nothing</title>
  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <link between="sender target"/>
    <for-each>
      <case to="empty" as="64502" value=""/>
      <case to="short" as="64503" value="00 01"/>
      <case to="long" as="64504" value="00 0001 01"/>

      <router name="${to}" as="${as}"/>
      <link between="target ${to}">
        <end router="${to}">
          <open without="7">
            <capability code="7">${value}</capability>
          </open>
        </end>
      </link>
    </for-each>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <for-each>
      <case to="empty"/>
      <case to="short"/>
      <case to="long"/>
      <either requirement="rfc8205-2.2-only-if-negotiated">
        <expect from="target" to="${to}" prefix="192.0.2.0/24" signatures="absent"/>
        <expect-notification from="target" to="${to}" code="2"/>
      </either>
    </for-each>
  </steps>
</scenario>
