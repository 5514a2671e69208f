<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="pairs/neighbours/aspa-direction" since="3">
  <title>One path is verified upstream or downstream, as each session has it</title>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <for-each>
      <case neighbour="customer" below="customer" above="target" aspa=""/>
      <case neighbour="provider" below="target" above="provider" aspa=""/>
      <case neighbour="complex" below="complex" above="target" aspa="downstream"/>
      <case neighbour="other-customer" below="other-customer" above="target" aspa=""/>
      <router name="${neighbour}" as="64497" bgpsec="false"/>
      <link customer="${below}" provider="${above}">
        <end router="target" aspa="${aspa}"/>
      </link>
    </for-each>
  </topology>

  <rpki>
    <aspa customer="64496" providers="0"/>
  </rpki>

  <steps>
    <for-each>
      <case from="customer" n="1" verdict="invalid" rule="aspa-5.4-upstream"/>
      <case from="provider" n="2" verdict="valid" rule="aspa-5.5-downstream"/>
      <case from="complex" n="3" verdict="valid" rule="aspa-5.5-downstream"/>
      <case from="other-customer" n="4" verdict="invalid" rule="aspa-5.4-upstream"/>
      <announce from="${from}" prefix="198.18.${n}.0/24" as-path="64497 64496"/>
      <expect-verdict at="target" from="${from}" prefix="198.18.${n}.0/24" aspa="${verdict}"
                      requirement="${rule}"/>
    </for-each>
  </steps>
</scenario>
