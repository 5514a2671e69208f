<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rtr/older-answer" needs="rtr-1" since="2">
  <title>When the cache answers in version 0, the router falls back to it or leaves</title>
  <include file="../shared/plain-line.xml"/>

  <rpki version="0" answers-newer="true"/>

  <steps>
    <either requirement="rfc8210-7-downgrade">
      <expect-rtr at="target" version="0"/>
      <expect-rtr at="target" dropped="true"/>
    </either>
  </steps>
</scenario>
