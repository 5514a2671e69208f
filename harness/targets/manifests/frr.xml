<?xml version="1.0" encoding="UTF-8"?>
<target format="1" name="frr" program="/usr/lib/frr/bgpd">
  <features>
    ipv6 origin roles strict-roles local-as local-as-modes local-as-ibgp dual-as confederation
    route-server route-reflector extended-messages prepend leak originate
  </features>
  <rtr version="1"/>
  <verdicts community="origin"/>

  <version pattern="version (\S+)\s+Copyright[^\n]*\s+configured with">
    <arg>{{program}}</arg> <arg>--version</arg>
  </version>

  <file name="bgpd.conf" template="frr.mustache"/>

  <!-- No zebra, no change of user, no kernel routes and no vty port. -x allows IPv6 without zebra. -->
  <start>
    <mount at="/var/tmp"/>

    <arg>{{program}}</arg> <arg>-Z</arg> <arg>-S</arg> <arg>-n</arg> <arg>-x</arg> <arg>-P0</arg>
    <arg>-f</arg> <arg>{{dir}}/bgpd.conf</arg>
    <arg>-i</arg> <arg>{{dir}}/bgpd.pid</arg>
    <arg>--vty_socket={{dir}}</arg>
    <arg>--log=stdout</arg>
    <arg>{{#packaged}}--moduledir={{program_dir}}/modules{{/packaged}}</arg>
    <arg>-M</arg> <arg>rpki</arg>
  </start>
</target>
