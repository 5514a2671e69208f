<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc2918/odd-requests" since="3">
  <title>A request for another family is ignored, and so is a request's reserved octet</title>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="sender target"/>
    <link between="target receiver" families="ipv4" route-refresh="true"/>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>

    <request-refresh from="receiver" to="target" family="ipv6"/>
    <expect-session at="target" with="receiver" state="up" requirement="rfc2918-4-ignore-other"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" resent="false"
            requirement="rfc2918-4-ignore-other"/>

    <send from="receiver" to="target" type="5">0001 FF 01</send>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" resent="true"
            requirement="rfc2918-3-reserved"/>
  </steps>
</scenario>
