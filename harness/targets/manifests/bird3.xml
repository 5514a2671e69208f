<?xml version="1.0" encoding="UTF-8"?>
<target format="1" name="bird3" program="bird">
  <features>
    ipv6 origin aspa roles strict-roles local-as local-as-ibgp confederation route-server
    route-reflector extended-messages prepend leak originate
  </features>
  <rtr version="2"/>
  <verdicts community="aspa origin"/>

  <version pattern="BIRD version v?(3\S*)">
    <arg>{{program}}</arg> <arg>--version</arg>
  </version>

  <file name="bird.conf">
    # Without these settle times, an RPKI change takes a second to reach the routes.
    ipv4 table master4 {
      export settle time 0 ms 0 ms; route refresh export settle time 0 ms 0 ms;
    };
    ipv6 table master6 {
      export settle time 0 ms 0 ms; route refresh export settle time 0 ms 0 ms;
    };
    roa4 table roas_ipv4 {
      export settle time 0 ms 0 ms; route refresh export settle time 0 ms 0 ms; digest settle time 0 ms 0 ms;
    };
    roa6 table roas_ipv6 {
      export settle time 0 ms 0 ms; route refresh export settle time 0 ms 0 ms; digest settle time 0 ms 0 ms;
    };
    aspa table aspas {
      export settle time 0 ms 0 ms; route refresh export settle time 0 ms 0 ms; digest settle time 0 ms 0 ms;
    };
    include "router.conf";
  </file>
  <file name="router.conf" template="bird.mustache"/>

  <start>
    <arg>{{program}}</arg> <arg>-f</arg>
    <arg>-c</arg> <arg>{{dir}}/bird.conf</arg>
    <arg>-s</arg> <arg>{{dir}}/bird.ctl</arg>
  </start>
</target>
