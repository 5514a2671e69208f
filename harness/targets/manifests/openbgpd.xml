<?xml version="1.0" encoding="UTF-8"?>
<target format="1" name="openbgpd" program="bgpd" lag-ms="1500" idle-ms="10000">
  <features>
    ipv6 origin aspa roles strict-roles local-as route-server route-reflector
    extended-messages prepend originate
  </features>
  <!-- It answers a Serial Notify after a random delay of up to 9 s, so it is left to poll. -->
  <rtr version="2" notify="false" refresh="1"/>
  <verdicts community="aspa origin"/>

  <version pattern="OpenBGPD (\S+)">
    <arg>{{program}}</arg> <arg>-V</arg>
  </version>

  <!-- Debian's name for the account. A build from source wants _bgpd, unless configured otherwise. -->
  <user name="_openbgpd _bgpd" home="/run/openbgpd"/>
  <file name="bgpd.conf" template="openbgpd.mustache"/>

  <start>
    <arg>{{program}}</arg> <arg>-dv</arg>
    <arg>-f</arg> <arg>{{dir}}/bgpd.conf</arg>
  </start>
</target>
