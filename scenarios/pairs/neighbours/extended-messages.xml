<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/neighbours/extended-messages" since="3">
  <title>Extended messages are sent and accepted only on the sessions that have them</title>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <for-each>
      <case neighbour="before" extended="false"/>
      <case neighbour="extended" extended="true"/>
      <case neighbour="after" extended="false"/>
      <router name="${neighbour}" as="64502" bgpsec="false"/>
      <link between="target ${neighbour}" extended-messages="${extended}"/>
    </for-each>
    <link between="sender target" extended-messages="true"/>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497">
      <attribute type="200" size="4200"/>
    </announce>
    <expect from="target" to="extended" prefix="192.0.2.0/24" requirement="rfc8654-4-receive"/>
    <for-each>
      <case to="before"/>
      <case to="after"/>
      <either requirement="rfc8654-4-send">
        <expect-none from="target" to="${to}" prefix="192.0.2.0/24"/>
        <expect from="target" to="${to}" prefix="192.0.2.0/24">
          <lacks-attribute type="200"/>
        </expect>
      </either>
    </for-each>

    <for-each>
      <case from="before"/>
      <case from="after"/>
      <announce from="${from}" prefix="198.51.100.0/24" as-path="64502">
        <attribute type="200" size="4200"/>
      </announce>
      <expect-notification from="target" to="${from}" code="1" subcode="2"
                           requirement="rfc8654-5-not-offered"/>
    </for-each>
  </steps>
</scenario>
