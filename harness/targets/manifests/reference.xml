<?xml version="1.0" encoding="UTF-8"?>
<!-- Pathproof's own speaker, run as any other daemon: from a configuration file. -->
<target format="1" name="reference" program="pathproof-speaker" labs="loopback mininet" lag-ms="400">
  <features>
    ipv6 origin aspa aspa-11 roles strict-roles quick-retry short-expiry second-cache
    bgpsec bgpsec-08 bgpsec-only bgpsec-unsigned bgpsec-migration
    local-as local-as-modes replace-as-alone local-as-ibgp dual-as dual-as-ibgp
    confederation route-server route-reflector extended-messages prepend leak originate
    dials link-local large-communities multicast
    origin-own origin-egress reject-by-session no-as-sets
    remove-private-as replace-private-as allowas-in
    route-refresh graceful-restart ipv6-transport short-hold-time
  </features>
  <rtr version="2"/>
  <verdicts community="aspa origin bgpsec"/>

  <version pattern="pathproof-speaker (\S+)">
    <arg>{{program}}</arg> <arg>--version</arg>
  </version>

  <file name="speaker.conf" template="reference.mustache"/>
  <key name="{{key_as}}.pem" format="pem"/>

  <start>
    <arg>{{program}}</arg> <arg>{{dir}}/speaker.conf</arg>
  </start>
</target>
