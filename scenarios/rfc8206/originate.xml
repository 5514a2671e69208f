<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/originate">
  <title>A route that the migrating PE originates is signed twice too</title>
  <include file="../shared/migrating-pe.xml"/>

  <steps>
    <announce from="PE" prefix="203.0.113.0/24"/>
    <expect from="PE" to="CE" prefix="203.0.113.0/24" secure-path="64510 64500*0" as-path="64510"
            signatures="valid" requirement="rfc8206-5.1-sign-twice"/>
    <expect from="PE" to="ISP" prefix="203.0.113.0/24" secure-path="64500" signatures="valid"
            requirement="rfc8205-4.2-construct" also-shows="rfc7705-3.3-by-neighbour"/>
  </steps>
</scenario>
