<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8205/5/confederation-flag">
  <title>A confederation member's segment must have the flag (check 6)</title>
  <topology>
    <router name="member" as="65001" confederation="64500"/>
    <router name="target" as="65002" confederation="64500" under-test="true"/>
    <router name="receiver" as="64502"/>
    <link between="member target"/>
    <link between="target receiver"/>
  </topology>

  <steps>
    <announce from="member" prefix="192.0.2.0/24" secure-path="(65001)"/>
    <announce from="member" prefix="192.0.2.0/24" secure-path="(65001)">
      <fault kind="no-confed-flag"/>
    </announce>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc8205-5.2-check-6"/>
    <expect-session at="target" with="member" state="up" since="2"
                    requirement="rfc8205-5.2-treat-as-withdraw"/>
  </steps>
</scenario>
