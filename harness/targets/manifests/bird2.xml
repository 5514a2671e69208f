<?xml version="1.0" encoding="UTF-8"?>
<target format="1" name="bird2" program="bird">
  <features>
    ipv6 origin aspa roles strict-roles local-as local-as-ibgp confederation route-server
    route-reflector extended-messages prepend leak originate
  </features>
  <rtr version="2"/>
  <verdicts community="aspa origin"/>

  <version pattern="BIRD version v?(2\S*)">
    <arg>{{program}}</arg> <arg>--version</arg>
  </version>

  <file name="bird.conf">
    # Without these settle times, an RPKI change takes a second to reach the routes.
    roa4 table roas_ipv4 { min settle time 0 ms; max settle time 0 ms; };
    roa6 table roas_ipv6 { min settle time 0 ms; max settle time 0 ms; };
    aspa table aspas { min settle time 0 ms; max settle time 0 ms; };
    include "router.conf";
  </file>
  <file name="router.conf" template="bird.mustache"/>

  <start>
    <arg>{{program}}</arg> <arg>-f</arg>
    <arg>-c</arg> <arg>{{dir}}/bird.conf</arg>
    <arg>-s</arg> <arg>{{dir}}/bird.ctl</arg>
  </start>
</target>
