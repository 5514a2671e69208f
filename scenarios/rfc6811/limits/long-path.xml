<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6811/limits/long-path" since="3">
  <title>The origin of a path of 256 ASes, which needs two segments, is its last AS</title>
  <let name="reject" value="origin-invalid"/>
  <include file="../../shared/plain-line.xml"/>
  <rpki>
    <roa prefix="192.0.2.0/24" as="64600"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" as-path="64497 64600*254 64601"/>
    <expect-none from="target" to="receiver" prefix="192.0.2.0/24"
                 requirement="rfc6811-2-origin-as"/>
  </steps>
</scenario>
