<?xml version="1.0" encoding="UTF-8"?>
<target format="1" name="gobgp" program="gobgpd" labs="mininet loopback" idle-ms="5000">
  <features>
    ipv6 origin local-as local-as-ibgp confederation route-server route-reflector prepend leak
    dials link-local large-communities
    origin-egress reject-by-session remove-private-as replace-private-as allowas-in
    route-refresh graceful-restart ipv6-transport short-hold-time
  </features>
  <rtr version="0"/>
  <verdicts community="origin"/>
  <fixed changes="reserved-bits">
    It drops every route with an unused attribute flag set, as rfc4271/odd-updates shows.
  </fixed>

  <setting name="external-compare-router-id">A tie would go to the older route.</setting>
  <setting name="graceful-restart, as a helper">Where a scenario has graceful restart.</setting>
  <setting name="connect-retry 1">Sessions come back sooner.</setting>
  <setting name="the identifier as local AS, toward an outsider with the Member-AS's number">
    GoBGP would take that session for iBGP.
  </setting>
  <setting name="route-server-client on every session of a route server">
    GoBGP passes no route between clients and other neighbours. So all are clients, and a policy
    adds its AS toward those that should see it.
  </setting>

  <template-keeps requirement="rfc9234-3.1-valley-free">
    Its filters mark routes from providers and peers with a community, and export by that.
  </template-keeps>

  <version pattern="gobgpd version (\S+)">
    <arg>{{program}}</arg> <arg>--version</arg>
  </version>

  <file name="gobgpd.toml" template="gobgp.mustache"/>

  <start>
    <arg>{{program}}</arg> <arg>-p</arg> <arg>--pprof-disable</arg> <arg>--metrics-path=</arg>
    <arg>-f</arg> <arg>{{dir}}/gobgpd.toml</arg>
    <arg>--api-hosts=unix://{{dir}}/api.sock</arg>
  </start>
  <cli>
    <arg>{{#packaged}}{{program_dir}}/cli{{/packaged}}{{^packaged}}{{program_dir}}/gobgp{{/packaged}}</arg>
    <arg>--target=unix://{{dir}}/api.sock</arg> <arg>neighbor</arg>
  </cli>
</target>
