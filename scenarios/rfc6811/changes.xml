<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc6811/changes">
  <title>A state follows a ROA as it is added, replaced and withdrawn</title>
  <include file="../shared/plain-line.xml"/>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="not-found"
                    requirement="rfc6811-2-state"/>

    <update-rpki>
      <roa prefix="192.0.2.0/24" as="64496"/>
    </update-rpki>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="invalid"
                    requirement="rfc6811-4-revalidate"/>

    <update-rpki>
      <roa prefix="192.0.2.0/24" as="64496" withdraw="true"/>
      <roa prefix="192.0.2.0/24" as="64497"/>
    </update-rpki>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="valid"
                    requirement="rfc6811-4-revalidate"/>

    <update-rpki>
      <roa prefix="192.0.2.0/24" as="64497" withdraw="true"/>
    </update-rpki>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" origin="not-found"
                    requirement="rfc6811-4-revalidate"/>
  </steps>
</scenario>
