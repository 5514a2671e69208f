<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="aspa/sweep">
  <title>Every pattern of ASPAs on paths of up to five ASes</title>
  <cases>
    <case name="upstream" up="true" rule="aspa-5.4-upstream"/>
    <case name="downstream" up="false" rule="aspa-5.5-downstream"/>
  </cases>

  <topology>
    <router name="without-aspa" as="64497" bgpsec="false"/>
    <router name="with-aspa" as="64498" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <for-each>
      <case neighbour="without-aspa"/>
      <case neighbour="with-aspa"/>
      <link if="${up}" customer="${neighbour}" provider="target"/>
      <link unless="${up}" customer="target" provider="${neighbour}"/>
    </for-each>
  </topology>

  <steps>
    <aspa-sweep at="target" from="without-aspa with-aspa" max-length="5" requirement="${rule}"/>
  </steps>
</scenario>
