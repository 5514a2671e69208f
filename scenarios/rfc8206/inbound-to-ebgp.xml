<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/inbound-to-ebgp">
  <title>A legacy customer's route to another eBGP neighbour of the same PE has both signatures</title>
  <include file="../shared/migrating-pe.xml"/>

  <steps>
    <announce from="CE" prefix="203.0.113.0/24"/>
    <expect from="PE" to="ISP" prefix="203.0.113.0/24" secure-path="64500 64510*0 64496"
            signatures="valid"
            requirement="rfc8206-5.2-sign-inbound rfc8205-4.1-signed-stays-signed"/>
  </steps>
</scenario>
