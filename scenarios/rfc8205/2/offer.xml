<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/2/offer" needs="ipv6">
  <title>The OPEN offers BGPsec for just the directions and families that are configured</title>
  <cases>
    <case name="everything" offer="send receive"
          has="bgpsec-send-ipv4 bgpsec-receive-ipv4 bgpsec-send-ipv6 bgpsec-receive-ipv6"/>
    <case name="send-only" offer="send" has="bgpsec-send-ipv4 bgpsec-send-ipv6"
          lacks="bgpsec-receive-ipv4 bgpsec-receive-ipv6"/>
    <case name="receive-only" offer="receive" has="bgpsec-receive-ipv4 bgpsec-receive-ipv6"
          lacks="bgpsec-send-ipv4 bgpsec-send-ipv6"/>
    <case name="ipv4-session" offer="send receive" families="ipv4" has="bgpsec-send-ipv4"
          lacks="bgpsec-send-ipv6 bgpsec-receive-ipv6"/>
  </cases>
  <let name="lacks" value=""/>
  <let name="families" value=""/>

  <topology>
    <router name="target" as="64500" under-test="true"/>
    <router name="neighbour" as="64497"/>
    <link between="target neighbour" families="${families}">
      <end router="target" bgpsec="${offer}"/>
    </link>
  </topology>

  <steps>
    <expect-open from="target" to="neighbour" has="${has}" lacks="${lacks}"
                 requirement="rfc8205-2.2-offer"
                 also-shows="rfc8205-2.1-capability-length rfc8205-2.2-needs-multiprotocol"/>
    <expect-open from="target" to="neighbour" has="four-octet-as" since="2"
                 requirement="rfc8205-2.2-needs-four-octet"/>
  </steps>
</scenario>
