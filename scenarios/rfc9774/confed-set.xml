<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc9774/confed-set" since="3">
  <title>An AS_CONFED_SET withdraws the route, though it would be removed on the way out</title>
  <topology>
    <router name="member" as="65002" confederation="64500" bgpsec="false"/>
    <router name="target" as="65001" confederation="64500" under-test="true" bgpsec="false"
            reject-as-sets="true"/>
    <router name="receiver" as="64502" bgpsec="false"/>
    <link between="member target"/>
    <link between="target receiver"/>
  </topology>

  <steps>
    <announce from="member" prefix="192.0.2.0/24" as-path="(65002 65003) 64496"/>
    <announce from="member" prefix="192.0.2.0/24" as-path="(65002) [65003 65004] 64499"/>
    <expect-withdrawn from="target" to="receiver" prefix="192.0.2.0/24"
                      requirement="rfc9774-3-withdraw"/>
    <expect-session at="target" with="member" state="up" requirement="rfc9774-3-withdraw"/>
  </steps>
</scenario>
