<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/untrusted-pcount-zero">
  <title>A migrating PE still refuses pCount 0 from its legacy customer</title>
  <include file="../shared/migrating-pe.xml"/>

  <steps>
    <announce from="CE" prefix="203.0.113.0/24" secure-path="64496 64499"/>
    <announce from="CE" prefix="203.0.113.0/24" secure-path="64496*0 64499"/>
    <expect-withdrawn from="PE" to="ISP" prefix="203.0.113.0/24"
                      requirement="rfc8205-7.2-unexpected-zero"/>
    <expect-session at="PE" with="CE" state="up" since="2"
                    requirement="rfc8205-5.2-treat-as-withdraw"/>
  </steps>
</scenario>
