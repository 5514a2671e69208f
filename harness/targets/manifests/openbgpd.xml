<?xml version="1.0" encoding="UTF-8"?>
<!-- It insists on root, a chroot and an account of its own, so it needs the Mininet lab. -->
<target format="1" name="openbgpd" program="bgpd" lag-ms="1500" idle-ms="10000">
  <features>
    ipv6 origin aspa roles strict-roles local-as route-server route-reflector
    extended-messages prepend originate
    dials link-local large-communities
    origin-own origin-egress reject-by-session no-as-sets
    route-refresh graceful-restart ipv6-transport short-hold-time
    second-cache
  </features>
  <!-- It answers a Serial Notify after a random delay of up to 9 s, so it is left to poll. -->
  <rtr version="2" notify="false" refresh="1"/>
  <verdicts community="aspa origin"/>
  <fixed changes="rtr-reserved-bits">
    It refuses every Prefix PDU with a reserved field set, as rtr/records/reserved shows.
  </fixed>

  <setting name="reject as-set no">
    Unless a scenario rejects Invalid paths: the verdict on an AS_SET could not be seen otherwise.
  </setting>
  <setting name="min-version 2">Without it, OpenBGPD asks for RTR version 1, and gets no ASPAs.</setting>
  <setting name="role, with announce policy no">
    It verifies ASPAs only on a session with a role, so each has one where a scenario needs ASPA.
  </setting>
  <setting name="enforce neighbor-as no">Toward a transparent route server only.</setting>
  <setting name="announce as-4byte yes">From 9.2 on, it would refuse a two-octet neighbour.</setting>
  <setting name="announce extended message yes">Where a scenario has extended messages.</setting>
  <setting name="holdtime min 3">
    Without it, 8.8 accepts a Hold Time of 1 or 2, and floods the session with KEEPALIVEs.
  </setting>
  <setting name="fib-update no">The lab has no FIB.</setting>
  <setting name="connect-retry 1">Sessions come back sooner.</setting>
  <setting name="a loop filter on sessions with a local AS">The manual requires one.</setting>

  <template-keeps requirement="rfc9234-3.1-valley-free">
    Its filters mark routes from providers and peers with a community, and export by that.
  </template-keeps>
  <template-keeps requirement="aspa-5.6-invalid-ineligible">
    A filter denies routes with avs invalid.
  </template-keeps>
  <template-keeps requirement="rfc4271-6.2-hold-time">
    It sets the least Hold Time for each neighbour.
  </template-keeps>
  <template-keeps requirement="rfc4271-9.1.2-loop">
    On a session with a local AS, a filter denies a path through the global AS.
  </template-keeps>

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
  <cli>
    <arg>{{#packaged}}{{program_dir}}/cli{{/packaged}}{{^packaged}}bgpctl{{/packaged}}</arg>
    <arg>-s</arg> <arg>{{dir}}/bgpd.sock</arg> <arg>show</arg>
  </cli>
</target>
