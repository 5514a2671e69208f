<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc5492/several-parameters" since="3">
  <title>Capabilities count in whichever Optional Parameter they stand, behind unknown ones too</title>
  <topology>
    <router name="sender" as="64497" bgpsec="false"/>
    <router name="target" as="64500" under-test="true" bgpsec="false"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="sender target">
      <end router="sender">
        <!-- Three parameters: unknown and IPv6; unknown alone; four-octet ASes and IPv4. -->
        <open>
          04 FBF1 005A C0000201 1F
          02 0B  F0 03 CAFE00  01 04 00020001
          02 02  F1 00
          02 0C  41 04 0000FBF1  01 04 00010001
        </open>
      </end>
    </link>
    <link between="target receiver"/>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24 2001:db8:1::/48" as-path="64497 65536"/>
    <expect-session at="target" with="sender" state="up"
                    requirement="rfc5492-4-several-parameters"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64500 64497 65536"
            requirement="rfc5492-4-several-parameters"/>
    <expect from="target" to="receiver" prefix="2001:db8:1::/48" as-path="64500 64497 65536"
            requirement="rfc5492-4-several-parameters"/>
  </steps>
</scenario>
