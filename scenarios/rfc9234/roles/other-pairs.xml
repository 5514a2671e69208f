<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9234/roles/other-pairs" since="3">
  <title>The wrong pairs of roles that rfc9234/roles/mismatch leaves out are refused too</title>
  <description>
    Each neighbour is named for what the target takes it to be, and for the value that it sends: 0
    for a provider, 1 a route server, 2 its client, 3 a customer and 4 a peer.
  </description>
  <let name="customer" value=""/>
  <let name="provider" value=""/>
  <let name="peers" value=""/>
  <let name="server" value=""/>
  <let name="client" value=""/>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <for-each>
      <case who="customer-1" role="01" as="65536" customer="customer-1" provider="target"/>
      <case who="customer-2" role="02" as="65537" customer="customer-2" provider="target"/>
      <case who="provider-2" role="02" as="65538" customer="target" provider="provider-2"/>
      <case who="provider-4" role="04" as="65539" customer="target" provider="provider-4"/>
      <case who="peer-0" role="00" as="65540" peers="peer-0 target"/>
      <case who="peer-1" role="01" as="65541" peers="peer-1 target"/>
      <case who="peer-2" role="02" as="65542" peers="peer-2 target"/>
      <case who="server-2" role="02" as="65543" server="server-2" client="target"/>
      <case who="server-3" role="03" as="65544" server="server-3" client="target"/>
      <case who="server-4" role="04" as="65545" server="server-4" client="target"/>
      <case who="client-0" role="00" as="65546" server="target" client="client-0"/>
      <case who="client-1" role="01" as="65547" server="target" client="client-1"/>
      <case who="client-4" role="04" as="65548" server="target" client="client-4"/>
      <router name="${who}" as="${as}" bgpsec="false"/>
      <link customer="${customer}" provider="${provider}" peers="${peers}" route-server="${server}"
            client="${client}">
        <end router="target" roles="true"/>
        <end router="${who}">
          <open>
            <capability code="9">${role}</capability>
          </open>
        </end>
      </link>
    </for-each>
  </topology>

  <steps>
    <for-each>
      <case who="customer-1"/> <case who="customer-2"/>
      <case who="provider-2"/> <case who="provider-4"/>
      <case who="peer-0"/> <case who="peer-1"/> <case who="peer-2"/>
      <case who="server-2"/> <case who="server-3"/> <case who="server-4"/>
      <case who="client-0"/> <case who="client-1"/> <case who="client-4"/>
      <expect-notification from="target" to="${who}" code="2" subcode="11"
                           requirement="rfc9234-4.2-mismatch"/>
    </for-each>
  </steps>
</scenario>
