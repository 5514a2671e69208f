<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc7606/duplicate-mp-reach">
  <title>A second MP_REACH_NLRI resets the session</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="2001:db8:1::/48" as-path="64497">
      <attribute type="14" mode="add"/>
    </announce>
    <expect-notification from="target" to="sender" code="3" subcode="1"
                         requirement="rfc7606-3-duplicate-mp-reach"/>
  </steps>
</scenario>
