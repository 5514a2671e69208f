<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="rfc8206/route-reflector">
  <title>A route reflector passes a migrated path on unchanged</title>
  <topology>
    <router name="CE" as="64496"/>
    <router name="PE-1" as="64500"/>
    <router name="reflector" as="64500" under-test="true"/>
    <router name="PE-2" as="64500"/>
    <link between="CE PE-1">
      <end router="PE-1" local-as="64510"/>
    </link>
    <link between="PE-1 reflector">
      <end router="reflector" reflector="true"/>
    </link>
    <link between="reflector PE-2">
      <end router="reflector" reflector="true"/>
    </link>
  </topology>

  <steps>
    <announce from="CE" prefix="203.0.113.0/24"/>
    <expect from="reflector" to="PE-2" prefix="203.0.113.0/24" secure-path="64510*0 64496"
            unchanged-from="PE-1" signatures="valid" since="2"
            requirement="rfc8206-5.3-reflect-unchanged"/>
    <expect-session at="reflector" with="PE-1" state="up" since="2"
                    requirement="rfc8206-5.3-accept-in-ibgp"/>
  </steps>
</scenario>
