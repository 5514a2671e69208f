<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/records/spare-flags-1" needs="rtr-1" since="3">
  <title>In version 1, only the lowest flag tells an announcement from a withdrawal</title>
  <cases>
    <case name="roa" roa-held="valid" roa-gone="not-found"/>
    <case name="key" key-held="valid" key-gone="not-valid" signs="true"/>
  </cases>
  <include file="../../shared/record-kinds.xml"/>

  <rpki version="1">
    <key as="64496" withdraw="true"/>
  </rpki>

  <steps>
    <for-each>
      <case flags="FF" times="1" origin="${roa-held}" bgpsec="${key-held}"/>
      <case flags="FE" times="2" origin="${roa-gone}" bgpsec="${key-gone}"/>
      <!-- ROAs of AS 64496 for 192.0.2.0/24 and 2001:db8::/32. -->
      <send-pdu unless="${signs}" to="target" type="4" field="0"
                queued="true">${flags} 181800 C0000200 0000FBF0</send-pdu>
      <send-pdu unless="${signs}" to="target" type="6"
                field="0">${flags} 202000 20010DB8 00000000 00000000 00000000 0000FBF0</send-pdu>
      <send-pdu if="${signs}" to="target" field="0x${flags}00"><key as="64496"/></send-pdu>

      <!-- The routes are sent anew, so as not to test revalidation too. -->
      <announce from="sender" prefix="192.0.2.0/24 2001:db8::/32"
                secure-path="64497*${times} 64496"/>
      <!-- One more query shows how the router asks. -->
      <set-cache state="up"/>
      <for-each>
        <case prefix="192.0.2.0/24"/>
        <case prefix="2001:db8::/32"/>
        <either requirement="rfc8210-5.1-flags">
          <expect-verdict at="target" from="sender" prefix="${prefix}" origin="${origin}"
                          bgpsec="${bgpsec}"/>
          <!-- A router that loads everything each time loses what is not in the cache's data. -->
          <expect-rtr at="target" query="reset" dropped="false" excuses="true"/>
        </either>
      </for-each>
    </for-each>

    <!-- A router that objects, and flushes its data, would end without the record too. -->
    <either requirement="rfc8210-5.1-flags">
      <expect-rtr at="target" error="none"/>
      <!-- One that loads everything each time does not hold the record that is withdrawn. -->
      <expect-rtr at="target" error="6" excuses="true"/>
    </either>
  </steps>
</scenario>
