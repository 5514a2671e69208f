<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc4271/bad-open" since="3">
  <title>An OPEN with a field out of range is refused for that</title>
  <topology>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <!-- Version, AS, Hold Time, Identifier, and the Optional Parameters with their length. -->
    <for-each>
      <case from="version" as="64497" open="05 FBF1 005A C0000202  08 0206 41040000FBF1"/>
      <case from="hold-1" as="64498" open="04 FBF2 0001 C0000203  08 0206 41040000FBF2"/>
      <case from="hold-2" as="64499" open="04 FBF3 0002 C0000204  08 0206 41040000FBF3"/>
      <case from="identifier" as="64501" open="04 FBF5 005A 00000000  08 0206 41040000FBF5"/>
      <!-- My Autonomous System is right, but the capability has AS 1.64502. -->
      <case from="other-as" as="64502" open="04 FBF6 005A C0000206  08 0206 41040001FBF6"/>
      <router name="${from}" as="${as}" bgpsec="false"/>
      <link between="${from} target" families="ipv4">
        <end router="${from}">
          <open>${open}</open>
        </end>
      </link>
    </for-each>
  </topology>

  <steps>
    <for-each>
      <case from="version" subcode="1" rule="rfc4271-6.2-version"/>
      <case from="hold-1" subcode="6" rule="rfc4271-6.2-hold-time"/>
      <case from="hold-2" subcode="6" rule="rfc4271-6.2-hold-time"/>
      <case from="identifier" subcode="3" rule="rfc4271-6.2-identifier"/>
      <expect-notification from="target" to="${from}" code="2" subcode="${subcode}"
                           requirement="${rule}"/>
    </for-each>
    <expect-notification from="target" to="other-as" code="2"
                         requirement="rfc6793-4.1-as-from-capability"/>
  </steps>
</scenario>
