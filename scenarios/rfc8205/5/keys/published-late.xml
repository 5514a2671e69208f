<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/keys/published-late">
  <title>A route turns Valid when its missing key arrives</title>
  <include file="../../../shared/line.xml"/>

  <rpki>
    <key as="64496" withdraw="true"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24" secure-path="64497 64496"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="not-valid"
                    requirement="rfc8205-5.2-key-lookup"/>

    <update-rpki>
      <key as="64496"/>
    </update-rpki>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="valid"
                    requirement="rfc8205-5-revalidate"/>
  </steps>
</scenario>
