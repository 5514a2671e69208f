<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/limits/path-length" since="3">
  <title>The path that is shorter by one wins, whichever neighbour has it</title>
  <topology>
    <router name="left" as="64497"/>
    <router name="right" as="64498"/>
    <router name="target" as="64500" under-test="true"/>
    <link between="left target"/>
    <link between="right target"/>
  </topology>

  <steps>
    <for-each>
      <case from="left" as="64497" wins="0" loses="128"/>
      <case from="right" as="64498" wins="128" loses="0"/>
      <for-each>
        <case n="1" short="64496*127" long="64496*128"/>
        <case n="2" short="64496*254" long="64496*255"/>
        <case n="3" short="64499*255 64496" long="64499*255 64496*2"/>
        <case n="4" short="64499*255 64496*255" long="64499*255 64511 64496*255"/>
        <case n="5" short="64499*0 64511*0 64496" long="64496*2"/>
        <case n="6" short="64499 64496*0" long="64499 64496"/>

        <announce from="${from}" prefix="198.18.${n}.${wins}/25" secure-path="${as} ${short}"/>
        <announce from="${from}" prefix="198.18.${n}.${loses}/25" secure-path="${as} ${long}"/>
      </for-each>
    </for-each>

    <for-each>
      <case n="1"/>
      <case n="2"/>
      <case n="3"/>
      <case n="4"/>
      <case n="5"/>
      <case n="6"/>
      <expect-best at="target" from="left" prefix="198.18.${n}.0/25"
                   requirement="rfc8205-5-use-secure-path"/>
      <expect-best at="target" from="right" prefix="198.18.${n}.128/25"
                   requirement="rfc8205-5-use-secure-path"/>
    </for-each>
  </steps>
</scenario>
