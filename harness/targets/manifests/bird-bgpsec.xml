<?xml version="1.0" encoding="UTF-8"?>
<!-- BIRD 1.6 with BGPsec: github.com/securerouting/bird, built for IPv4, with the code points of
     RFC 8205 (capability 7, attribute 33) in place of its own. It has no RTR client. -->
<target format="1" name="bird-bgpsec" program="/usr/local/sbin/bird">
  <features>bgpsec route-server route-reflector leak originate</features>
  <bgpsec one-way="false"/>
  <verdicts effect="bgpsec"/>

  <setting name="bgpsec_no_invalid_routes">Where a scenario rejects, or checks a verdict.</setting>
  <setting name="bgpsec_peer_pcount0">
    On iBGP sessions too, as BIRD checks the newest pCount there as well.
  </setting>
  <setting name="bgpsec_prefer off">A Valid route would win over a shorter one.</setting>
  <setting name="error wait time 0, 0">A session would stay down for a minute after an error.</setting>
  <setting name="connect delay and retry time 1">Sessions come up sooner.</setting>
  <setting name="next hop self">The lab has no IGP.</setting>

  <template-keeps requirement="rfc9234-3.1-valley-free">
    Its filters mark routes from providers and peers with a community, and export by that.
  </template-keeps>

  <version pattern="BIRD version (1\.6\S*)">
    <arg>{{program}}</arg> <arg>--version</arg>
  </version>

  <file name="bird.conf" template="bird-bgpsec.mustache"/>
  <key name="private/{{key_as}}.{{ski}}.key" format="der"/>
  <key name="public/{{key_as}}.{{ski}}.0.key" format="public-der"/>

  <start>
    <arg>{{program}}</arg> <arg>-f</arg>
    <arg>-c</arg> <arg>{{dir}}/bird.conf</arg>
    <arg>-s</arg> <arg>{{dir}}/bird.ctl</arg>
  </start>
  <cli><arg>{{program_dir}}/birdc</arg> <arg>-s</arg> <arg>{{dir}}/bird.ctl</arg></cli>
</target>
