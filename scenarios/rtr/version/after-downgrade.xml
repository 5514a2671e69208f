<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/version/after-downgrade" needs="rtr-2" since="3">
  <title>After a session in version 1, the next one is sought in version 2 again</title>
  <description>Or a router would never get ASPAs from a cache that has been upgraded.</description>
  <include file="../../shared/plain-line.xml"/>

  <rpki version="1" answers-newer="true"/>

  <steps>
    <set-cache state="silent" close="true"/>
    <expect-rtr at="target" version="2" requirement="8210bis-7-highest-version"/>
    <expect-rtr at="target" correct="serials" requirement="rfc8210-5.1-session-by-version"/>
  </steps>
</scenario>
