<?xml version="1.0" encoding="UTF-8"?>
<target format="1" name="bird2" program="bird" labs="mininet loopback">
  <features>
    ipv6 origin aspa roles strict-roles local-as local-as-ibgp confederation route-server
    route-reflector extended-messages prepend leak originate
    dials link-local large-communities multicast
    origin-own origin-egress reject-by-session no-as-sets allowas-in
    route-refresh graceful-restart ipv6-transport short-hold-time
    quick-retry second-cache
  </features>
  <rtr version="2"/>
  <verdicts community="aspa origin"/>

  <setting name="enforce first as on">
    Without it, BIRD does not check that a path starts with the neighbour's AS, as ASPA asks.
  </setting>
  <setting name="import table on">
    Without it, BIRD forgets a route that it rejects, and judges none again after an RPKI change.
  </setting>
  <setting name="export table on">
    Where it validates at egress. Without it, BIRD runs no export filter again after an RPKI change.
  </setting>
  <setting name="allow as sets on">
    Unless a scenario refuses them. From 2.18 and 3.2 on, the default would hide their verdicts.
  </setting>
  <setting name="settle times of 0">An RPKI change would take a second to reach the routes.</setting>
  <setting name="error wait time 0, 0">A session would stay down for a minute after an error.</setting>
  <setting name="connect delay and retry time 1">Sessions come up sooner.</setting>
  <setting name="next hop self">The lab has no IGP.</setting>
  <setting name="a loop filter on sessions with a local AS">
    The manual leaves it to filters to make a router in several ASes behave as one.
  </setting>
  <setting name="the identifier as local AS, toward an outsider with the Member-AS's number">
    BIRD would take that session for iBGP, and refuse its configuration.
  </setting>

  <template-keeps requirement="rfc9234-3.1-valley-free">
    Its filters mark routes from providers and peers with a community, and export by that.
  </template-keeps>
  <template-keeps requirement="aspa-6.3-direction-from-role">
    Each session's import filter calls aspa_check_upstream or aspa_check_downstream.
  </template-keeps>
  <template-keeps requirement="aspa-6.2-edge-only aspa-6.2-other-families">
    Only the unicast import filters of eBGP sessions verify paths.
  </template-keeps>
  <template-keeps requirement="aspa-5.6-invalid-ineligible">
    The import filter rejects ASPA_INVALID.
  </template-keeps>
  <template-keeps requirement="rfc6811-2-own-origin rfc8481-4-own-as rfc8893-3-effective-origin">
    The filters tell roa_check which AS originates a route whose path has no other AS yet.
  </template-keeps>
  <template-keeps requirement="rfc4271-9.1.2-loop">
    On a session with a local AS, the import filter rejects a path through the global AS.
  </template-keeps>

  <version pattern="BIRD version v?(2\S*)">
    <arg>{{program}}</arg> <arg>--version</arg>
  </version>

  <file name="bird.conf">
    # The tables, with no delay between an RPKI change and the routes.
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
  <cli>
    <arg>{{#packaged}}{{program_dir}}/cli{{/packaged}}{{^packaged}}{{program_dir}}/birdc{{/packaged}}</arg>
    <arg>-s</arg> <arg>{{dir}}/bird.ctl</arg>
  </cli>
</target>
