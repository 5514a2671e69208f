<?xml version="1.0" encoding="UTF-8"?>
<target format="1" name="bird3" extends="bird2" program="bird">
  <version pattern="BIRD version v?(3\S*)">
    <arg>{{program}}</arg> <arg>--version</arg>
  </version>

  <file name="bird.conf">
    # The tables, with no delay between an RPKI change and the routes.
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
</target>
