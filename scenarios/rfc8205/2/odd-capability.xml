<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/2/odd-capability">
  <title>The version, the unassigned bits and four-octet support decide whether a capability counts</title>
  <cases>
    <case name="version-1" without="7" value="10 0001" signatures="absent"
          rule="rfc8205-2.2-only-if-negotiated"/>
    <case name="unassigned-bits" without="7" value="07 0001" signatures="valid"
          keeps-session="true" rule="rfc8205-2.1-unassigned-bits"/>
    <case name="unknown-afi" without="7" value="00 0019" signatures="absent"
          rule="rfc8205-2.2-only-if-negotiated"/>
    <case name="two-octet-neighbour" without="7 65" value="00 0001" signatures="absent"
          rule="rfc8205-2.2-two-octet-neighbour"/>
  </cases>
  <let name="keeps-session" value="false"/>

  <topology>
    <router name="sender" as="64497"/>
    <router name="target" as="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <link between="sender target"/>
    <link between="target receiver">
      <end router="receiver">
        <open without="${without}">
          <capability code="7">${value}</capability>
        </open>
      </end>
    </link>
  </topology>

  <steps>
    <announce from="sender" prefix="192.0.2.0/24"/>
    <expect from="target" to="receiver" prefix="192.0.2.0/24" as-path="64500 64497"
            signatures="${signatures}" requirement="${rule}"/>
    <expect-session if="${keeps-session}" at="target" with="receiver" state="up" since="2"
                    requirement="rfc8205-2.1-unassigned-bits"/>
  </steps>
</scenario>
