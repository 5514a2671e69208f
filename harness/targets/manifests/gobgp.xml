<?xml version="1.0" encoding="UTF-8"?>
<target format="1" name="gobgp" program="gobgpd" idle-ms="5000">
  <features>ipv6 origin local-as local-as-ibgp confederation route-reflector prepend leak</features>
  <rtr version="0"/>
  <verdicts community="origin"/>

  <version pattern="gobgpd version (\S+)">
    <arg>{{program}}</arg> <arg>--version</arg>
  </version>

  <file name="gobgpd.toml" template="gobgp.mustache"/>

  <start>
    <arg>{{program}}</arg> <arg>-p</arg> <arg>--pprof-disable</arg> <arg>--metrics-path=</arg>
    <arg>-f</arg> <arg>{{dir}}/gobgpd.toml</arg>
    <arg>--api-hosts=unix://{{dir}}/api.sock</arg>
  </start>
</target>
