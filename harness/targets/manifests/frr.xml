<?xml version="1.0" encoding="UTF-8"?>
<!-- If its first RPKI data are not in as it starts, it looks again only after 3 s. -->
<target format="1" name="frr" program="/usr/lib/frr/bgpd" labs="mininet loopback" lag-ms="3500">
  <features>
    ipv6 origin roles strict-roles local-as local-as-modes local-as-ibgp dual-as confederation
    route-server route-reflector extended-messages prepend leak originate
    dials large-communities multicast
    origin-own origin-egress reject-by-session no-as-sets
    remove-private-as replace-private-as allowas-in
    route-refresh graceful-restart ipv6-transport short-hold-time
    quick-retry second-cache
  </features>
  <rtr version="1"/>
  <verdicts community="origin"/>
  <fixed changes="rtr-reserved-bits">
    It refuses every record with a reserved flag set, as rtr/records/reserved shows.
  </fixed>

  <setting name="soft-reconfiguration inbound">
    Without it, FRR keeps no route that it rejects, and cannot judge it again after an RPKI change.
  </setting>
  <setting name="no enforce-first-as">Toward a transparent route server only.</setting>
  <setting name="no bgp reject-as-sets">
    Unless a scenario refuses them. 10.7 refuses them by default, which would hide their verdicts.
  </setting>
  <setting name="bgp bestpath compare-routerid">A tie would go to the older route.</setting>
  <setting name="no zebra, and no bgp network import-check">The lab has no IGP and no FIB.</setting>
  <setting name="coalesce-time, advertisement-interval and route-map delay-timer 0">
    The first routes would take over a second to go out.
  </setting>
  <setting name="timers connect and rpki retry_interval 1">Sessions come back sooner.</setting>
  <setting name="the identifier as local AS, toward an outsider with the Member-AS's number">
    FRR would take that session for iBGP.
  </setting>

  <template-keeps requirement="rfc9234-3.1-valley-free">
    Its filters mark routes from providers and peers with a community, and export by that.
  </template-keeps>

  <version pattern="version (\S+)\s+Copyright[^\n]*\s+configured with">
    <arg>{{program}}</arg> <arg>--version</arg>
  </version>

  <file name="bgpd.conf">rpki
 rpki retry_interval 1
 rpki cache tcp {{cache_address}} {{cache_port}} preference 1
{{#second_cache}}
 rpki cache tcp {{cache_address}} {{second_cache_port}} preference 2
{{/second_cache}}
exit</file>
  <file name="bgpd.conf" append="true" template="frr.mustache"/>
  <file name="vtysh.conf">
    no service integrated-vtysh-config
    username root nopassword
  </file>

  <!-- No zebra, no change of user, no kernel routes and no vty port. -x allows IPv6 without zebra. -->
  <start>
    <mount at="/var/tmp"/>

    <arg>{{program}}</arg> <arg>-Z</arg> <arg>-S</arg> <arg>-n</arg> <arg>-x</arg> <arg>-P0</arg>
    <arg>-f</arg> <arg>{{dir}}/bgpd.conf</arg>
    <arg>-i</arg> <arg>{{dir}}/bgpd.pid</arg>
    <arg>--bgp_port={{listen_port}}</arg>
    <arg each="neighbours">{{#loopback}}--listenon={{local_address}}{{/loopback}}</arg>
    <arg>--vty_socket={{dir}}</arg>
    <arg>--log=stdout</arg>
    <arg>{{#packaged}}--moduledir={{program_dir}}/modules{{/packaged}}</arg>
    <arg>-M</arg> <arg>rpki</arg>
  </start>
  <cli>
    <arg>{{#packaged}}{{program_dir}}/cli{{/packaged}}{{^packaged}}vtysh{{/packaged}}</arg>
    <arg>--vty_socket={{dir}}</arg> <arg>--config_dir={{dir}}</arg> <arg>-d</arg> <arg>bgpd</arg>
  </cli>
</target>
