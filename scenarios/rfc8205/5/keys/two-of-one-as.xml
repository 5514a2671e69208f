<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/keys/two-of-one-as" since="3">
  <title>Two segments of one AS may be signed with two of its keys</title>
  <include file="../../../shared/line.xml"/>

  <rpki>
    <key as="64497" name="next"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64497 64496" key="next"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5.2-key-lookup"/>
  </steps>
</scenario>
