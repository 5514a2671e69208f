<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/keys/none" since="3">
  <title>With no key at all, at the start or later, no signed route is Valid</title>
  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <link between="sender target"/>
  </topology>

  <rpki>
    <key as="64497" withdraw="true"/>
    <key as="64500" withdraw="true"/>
  </rpki>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="not-valid"
                    requirement="rfc8205-5.2-key-lookup"/>
    <for-each>
      <case gone="false" verdict="valid"/>
      <case gone="true" verdict="not-valid"/>
      <update-rpki>
        <key as="64497" withdraw="${gone}"/>
      </update-rpki>
      <expect-verdict at="target" from="sender" prefix="192.0.2.0/24" bgpsec="${verdict}"
                      requirement="rfc8205-5-revalidate"/>
    </for-each>
  </steps>
</scenario>
