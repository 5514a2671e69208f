<?xml version="1.0" encoding="UTF-8"?>
<!-- After a bad PDU: a router that reports it does so in good form, and then leaves. -->
<fragment format="1">
  <either requirement="rfc8210-12-fatal rfc6810-10-fatal">
    <expect-rtr at="target" dropped="true"/>
    <expect-rtr at="target" error="none" excuses="true"/>
  </either>
  <expect-rtr at="target" correct="reports" requirement="rfc8210-5.11-form rfc6810-5.10-form"/>
  <expect-rtr at="target" correct="quotes" requirement="rfc8210-5.11-quote"/>
</fragment>
