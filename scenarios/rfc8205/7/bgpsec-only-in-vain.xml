<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/7/bgpsec-only-in-vain" since="3">
  <title>Where BGPsec is required, a capability that negotiates nothing does not bring a session up</title>
  <topology>
    <router name="target" as="64500" under-test="true"/>
    <router name="sound" as="64502"/>
    <link between="target sound">
      <end router="target" require-bgpsec="true"/>
    </link>
    <for-each>
      <case with="newer-version" as="64496" without="7" send="18 0001" receive="10 0001"/>
      <case with="two-octet" as="64497" without="7 65" send="08 0001" receive="00 0001"/>
      <case with="unknown-family" as="64498" without="7" send="08 0019" receive="00 0019"/>
      <case with="family-not-carried" as="64499" without="7" send="08 0002" receive="00 0002"/>

      <router name="${with}" as="${as}"/>
      <link between="target ${with}" families="ipv4">
        <end router="target" require-bgpsec="true"/>
        <end router="${with}">
          <open without="${without}">
            <capability code="7">${send}</capability>
            <capability code="7">${receive}</capability>
          </open>
        </end>
      </link>
    </for-each>
  </topology>

  <steps>
    <for-each>
      <case with="newer-version"/>
      <case with="two-octet"/>
      <case with="unknown-family"/>
      <case with="family-not-carried"/>
      <expect-session at="target" with="${with}" state="down"
                      requirement="rfc8205-7.1-bgpsec-only"/>
    </for-each>
    <expect-session at="target" with="sound" state="up" requirement="rfc4271-8.2.2-establish"/>
  </steps>
</scenario>
