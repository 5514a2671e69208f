<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/bad-lengths">
  <title>An UPDATE whose lengths do not add up resets the session</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <send from="sender" to="target" type="2">0000 00FF 400101 00</send>
    <expect-notification from="target" to="sender" code="3" subcode="1"
                         requirement="rfc7606-3-lengths-reset"/>
  </steps>
</scenario>
