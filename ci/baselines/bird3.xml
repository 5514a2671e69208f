<?xml version="1.0" encoding="UTF-8"?>
<baseline format="1" target="bird3" suite="3">
  <known scenario="rfc4271/bad-header" under-test="target" check="5"
         subject="target -&gt; s5"
         observed="message none; the session is up"
         reason="It accepts a KEEPALIVE of 20 octets."/>
  <known scenario="rfc4271/unknown-non-transitive" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route none"
         reason="BIRD 3 withdraws a route that has an unknown non-transitive attribute. It expects every unknown one to be transitive."/>
  <known scenario="rfc4271/unknown/non-transitive" under-test="target" check="1"
         subject="target -&gt; receiver  198.18.1.0/24"
         observed="route none"
         reason="BIRD 3 withdraws a route that has an unknown non-transitive attribute. It expects every unknown one to be transitive."/>
  <known scenario="rfc4271/unknown/non-transitive" under-test="target" check="2"
         subject="target -&gt; internal  198.18.1.0/24"
         observed="route none"
         reason="BIRD 3 withdraws a route that has an unknown non-transitive attribute. It expects every unknown one to be transitive."/>
  <known scenario="rfc4271/unknown/non-transitive" under-test="target" check="3"
         subject="target -&gt; receiver  198.18.2.0/24"
         observed="route none"
         reason="BIRD 3 withdraws a route that has an unknown non-transitive attribute. It expects every unknown one to be transitive."/>
  <known scenario="rfc4271/unknown/non-transitive" under-test="target" check="4"
         subject="target -&gt; internal  198.18.2.0/24"
         observed="route none"
         reason="BIRD 3 withdraws a route that has an unknown non-transitive attribute. It expects every unknown one to be transitive."/>
  <known scenario="rfc4271/unknown/non-transitive" under-test="target" check="5"
         subject="target -&gt; receiver  198.18.3.0/24"
         observed="route none"
         reason="BIRD 3 withdraws a route that has an unknown non-transitive attribute. It expects every unknown one to be transitive."/>
  <known scenario="rfc4271/unknown/non-transitive" under-test="target" check="6"
         subject="target -&gt; internal  198.18.3.0/24"
         observed="route none"
         reason="BIRD 3 withdraws a route that has an unknown non-transitive attribute. It expects every unknown one to be transitive."/>
  <known scenario="rfc4271/unknown/non-transitive" under-test="target" check="7"
         subject="target -&gt; receiver  198.18.4.0/24"
         observed="route none"
         reason="BIRD 3 withdraws a route that has an unknown non-transitive attribute. It expects every unknown one to be transitive."/>
  <known scenario="rfc4271/unknown/non-transitive" under-test="target" check="8"
         subject="target -&gt; internal  198.18.4.0/24"
         observed="route none"
         reason="BIRD 3 withdraws a route that has an unknown non-transitive attribute. It expects every unknown one to be transitive."/>
  <known scenario="rfc4724/stale-after-rpki-change/aspa" under-test="target" check="2"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with as-path 64500 64497 64496"
         reason="RFC 4724 §4.2: A stale route that an RPKI change has made it judge again survives the End-of-RIB marker."/>
  <known scenario="rfc4724/stale-after-rpki-change/origin" under-test="target" check="2"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with as-path 64500 64497 64496"
         reason="RFC 4724 §4.2: A stale route that an RPKI change has made it judge again survives the End-of-RIB marker."/>
  <known scenario="rfc6811/limits/host-roa/ipv4" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/31"
         observed="origin valid"
         reason="RFC 6811 §2: It lets a ROA for one address cover the prefix that is one bit shorter."/>
  <known scenario="rfc6811/limits/host-roa/ipv4" under-test="target" check="2"
         subject="at target, from sender  192.0.2.2/31"
         observed="origin invalid"
         reason="RFC 6811 §2: It lets a ROA for one address cover the prefix that is one bit shorter."/>
  <known scenario="rfc6811/limits/host-roa/ipv6" under-test="target" check="1"
         subject="at target, from sender  2001:db8::/127"
         observed="origin valid"
         reason="RFC 6811 §2: It lets a ROA for one address cover the prefix that is one bit shorter."/>
  <known scenario="rfc6811/limits/host-roa/ipv6" under-test="target" check="2"
         subject="at target, from sender  2001:db8::2/127"
         observed="origin invalid"
         reason="RFC 6811 §2: It lets a ROA for one address cover the prefix that is one bit shorter."/>
  <known scenario="rfc6811/origin-as" under-test="target" check="13"
         subject="at target, from customer  198.18.49.0/24"
         observed="origin valid"
         reason="BIRD 3 lets a ROA for AS 0 match a path that ends in an AS_SET, and calls the route Valid."/>
  <known scenario="rfc7606/discard/aggregator-as-zero" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present; attribute 7 present"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7606/discard/aggregator-as-zero" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; observer of target"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7606/discard/aggregator-as-zero" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; receiver"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7607/anywhere" under-test="target" check="1"
         subject="target -&gt; sender  198.18.1.0/24"
         observed="route present, malformed: attribute 2: the path holds AS 0"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7607/anywhere" under-test="target" check="2"
         subject="target -&gt; sender  2001:db8:1::/48"
         observed="route present, malformed: attribute 2: the path holds AS 0"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7607/anywhere" under-test="target" check="3"
         subject="target -&gt; sender  198.18.2.0/24"
         observed="route present, malformed: attribute 2: the path holds AS 0"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7607/anywhere" under-test="target" check="4"
         subject="target -&gt; sender  198.18.3.0/24"
         observed="route present, malformed: attribute 2: the path holds AS 0"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7607/anywhere" under-test="target" check="5"
         subject="target -&gt; receiver  198.18.4.0/24"
         observed="route present, malformed: attribute 2: the path holds AS 0"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7607/anywhere" under-test="target" check="7"
         subject="target -&gt; receiver  198.18.6.0/24"
         observed="route present; attribute 7 0x00000000C0000201"
         reason="It takes AS 0 from an AS4_AGGREGATOR, and passes it on."/>
  <known scenario="rfc7607/anywhere" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; observer of target"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7607/anywhere" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; receiver"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7607/anywhere" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; sender"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7607/as-path" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, malformed: attribute 2: the path holds AS 0"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7607/as-path" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; observer of target"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7607/as-path" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; receiver"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7607/as4-path" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route malformed: attribute 2: the path holds AS 0"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7607/as4-path" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; observer of target"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc7607/as4-path" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; receiver"
         reason="It accepts AS 0 in a path or an AGGREGATOR, and passes it on."/>
  <known scenario="rfc8092/values" under-test="target" check="4"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route present; large-communities 64497:1:1 64497:1:1 64497:1:2"
         reason="It passes a repeated large community on twice."/>
  <known scenario="rfc9774/as-set" under-test="target" check="7"
         subject="target -&gt; receiver  198.18.6.0/24"
         observed="route present, with as-path 64500 64498 23456"
         reason="Set to refuse AS_SETs, it passes a route on that has one in its AS4_PATH alone."/>
  <known scenario="rtr/aspa-providers/as-zero-alone" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It sends no Error Report 9 for an ASPA with no provider, or with AS 0 beside others."/>
  <known scenario="rtr/aspa-providers/no-providers" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It sends no Error Report 9 for an ASPA with no provider, or with AS 0 beside others."/>
  <known scenario="rtr/bad-pdu/short-prefix" under-test="target" finding="crash"
         subject="target"
         reason="BIRD 3 crashes on an IPv4 Prefix PDU that is too short."/>
  <known scenario="rtr/bad-record/duplicate" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It raises no error for a duplicate record."/>
  <known scenario="rtr/bad-record/unknown-withdrawal" under-test="target" check="3"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after the withdrawal of a record that it does not hold."/>
  <known scenario="rtr/malformed/aspa/part-of-an-as" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the session, and changes its ASPAs, on an ASPA with part of an AS or a withdrawal with providers."/>
  <known scenario="rtr/malformed/aspa/withdrawal-with-providers" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the session, and changes its ASPAs, on an ASPA with part of an AS or a withdrawal with providers."/>
  <known scenario="rtr/malformed/error-report/length-0" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after an Error Report that is itself wrong."/>
  <known scenario="rtr/malformed/error-report/quote-too-long" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after an Error Report that is itself wrong."/>
  <known scenario="rtr/malformed/error-report/text-too-long" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after an Error Report that is itself wrong."/>
  <known scenario="rtr/malformed/frame/cache-response-long" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin valid"
         reason="It uses a PDU that is longer than its layout."/>
  <known scenario="rtr/malformed/frame/end-of-data-long" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin valid"
         reason="It uses a PDU that is longer than its layout."/>
  <known scenario="rtr/malformed/frame/end-of-data-short" under-test="target" finding="crash"
         subject="target"
         reason="It crashes on an RTR PDU that is too short, of several types."/>
  <known scenario="rtr/malformed/other/aspa-short" under-test="target" finding="crash"
         subject="target"
         reason="It crashes on an RTR PDU that is too short, of several types."/>
  <known scenario="rtr/malformed/other/serial-notify-short" under-test="target" finding="crash"
         subject="target"
         reason="It crashes on an RTR PDU that is too short, of several types."/>
  <known scenario="rtr/malformed/prefix/ipv4-long" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin valid"
         reason="It uses a PDU that is longer than its layout."/>
  <known scenario="rtr/malformed/prefix/ipv6-long" under-test="target" check="1"
         subject="at target, from sender  2001:db8::/32"
         observed="origin valid"
         reason="It uses a PDU that is longer than its layout."/>
  <known scenario="rtr/malformed/prefix/ipv6-short" under-test="target" finding="crash"
         subject="target"
         reason="It crashes on an RTR PDU that is too short, of several types."/>
  <known scenario="rtr/records/duplicate/ipv6-in-one-response" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It raises no error for a duplicate record."/>
  <known scenario="rtr/records/unknown-withdrawal/other-customer" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after the withdrawal of a record that it does not hold."/>
  <known scenario="rtr/records/unknown-withdrawal/other-max-length" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after the withdrawal of a record that it does not hold."/>
  <known scenario="rtr/sequence/record-outside" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It uses a ROA that comes outside a response."/>
  <known scenario="rtr/sequence/session-id/serial-notify" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It overlooks another Session ID in a Serial Notify."/>
  <known scenario="rtr/sequence/session-id/serial-notify" under-test="target" check="2"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin valid"
         reason="It overlooks another Session ID in a Serial Notify."/>
  <known scenario="rtr/time/farewell/restart" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="aspa unknown; origin not-found"
         reason="It flushes its data on Cache Restart."/>
  <known scenario="rtr/time/unfinished" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin invalid"
         reason="It uses records before End of Data, and keeps those of a response that broke off."/>
  <known scenario="rtr/time/unfinished" under-test="target" check="3"
         subject="at target, from sender  198.51.100.0/24"
         observed="origin invalid"
         reason="It uses records before End of Data, and keeps those of a response that broke off."/>
  <known scenario="rtr/version-0/duplicate" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It raises no error for a duplicate record."/>
  <known scenario="rtr/version-0/duplicate" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It raises no error for a duplicate record."/>
  <known scenario="rtr/version-0/unknown-withdrawal" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after the withdrawal of a record that it does not hold."/>
  <known scenario="rtr/version-change" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after a PDU of another version than was agreed."/>
  <known scenario="rtr/version/after-downgrade" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="version 1"
         reason="Once it has gone down to version 1, it asks in version 1 on later connections too."/>
  <known scenario="rtr/version/changed/cache-reset" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after a PDU of another version than was agreed."/>
  <known scenario="rtr/version/changed/cache-reset" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It keeps the RTR session after a PDU of another version than was agreed."/>
  <known scenario="rtr/version/changed/cache-response" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after a PDU of another version than was agreed."/>
  <known scenario="rtr/version/changed/cache-response" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It keeps the RTR session after a PDU of another version than was agreed."/>
  <known scenario="rtr/version/changed/end-of-data" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after a PDU of another version than was agreed."/>
  <known scenario="rtr/version/changed/end-of-data" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It keeps the RTR session after a PDU of another version than was agreed."/>
  <known scenario="rtr/version/changed/error-report" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after a PDU of another version than was agreed."/>
  <known scenario="rtr/version/changed/serial-notify" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after a PDU of another version than was agreed."/>
  <known scenario="rtr/version/changed/serial-notify" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It keeps the RTR session after a PDU of another version than was agreed."/>
  <unsupported scenario="aspa/leak/signed" under-test="verifier"/>
  <unsupported scenario="aspa/verdicts/hidden-as" under-test="target"/>
  <unsupported scenario="pairs/confederation-prepend/signed" under-test="target"/>
  <unsupported scenario="pairs/confederation-reflector/signed" under-test="target"/>
  <unsupported scenario="pairs/confederation-route-server/signed" under-test="target"/>
  <unsupported scenario="pairs/confederation-validation/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-confederation/both-shown" under-test="target"/>
  <unsupported scenario="pairs/migration-confederation/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-prepend/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-reflector/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-route-server/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-two-octet/both-shown" under-test="target"/>
  <unsupported scenario="pairs/migration-validation/aspa-both-shown" under-test="target"/>
  <unsupported scenario="pairs/migration-validation/signed" under-test="target"/>
  <unsupported scenario="pairs/neighbours/bgpsec" under-test="target"/>
  <unsupported scenario="pairs/neighbours/dual-as" under-test="target"/>
  <unsupported scenario="pairs/neighbours/local-as-modes" under-test="target"/>
  <unsupported scenario="pairs/neighbours/local-as/signed" under-test="target"/>
  <unsupported scenario="pairs/neighbours/pcount-zero/configured" under-test="target"/>
  <unsupported scenario="pairs/neighbours/pcount-zero/route-server" under-test="target"/>
  <unsupported scenario="pairs/neighbours/prepend/signed" under-test="target"/>
  <unsupported scenario="pairs/neighbours/transparent/signed" under-test="target"/>
  <unsupported scenario="pairs/prepend-two-octet/signed" under-test="target"/>
  <unsupported scenario="pairs/prepend-validation/signed" under-test="target"/>
  <unsupported scenario="pairs/reflector-two-octet/signed" under-test="target"/>
  <unsupported scenario="pairs/reflector-validation/signed" under-test="target"/>
  <unsupported scenario="pairs/roles-bgpsec" under-test="target"/>
  <unsupported scenario="pairs/route-server-client-validation/signed" under-test="target"/>
  <unsupported scenario="pairs/route-server-reflector/signed" under-test="target"/>
  <unsupported scenario="pairs/route-server-two-octet/signed" under-test="target"/>
  <unsupported scenario="pairs/route-server-validation/signed" under-test="target"/>
  <unsupported scenario="pairs/verdicts-apart/all-but-bgpsec" under-test="target"/>
  <unsupported scenario="pairs/verdicts-apart/bgpsec" under-test="target"/>
  <unsupported scenario="pairs/verdicts-changing/signed" under-test="target"/>
  <unsupported scenario="profiles/aspa-11/by-family" under-test="target"/>
  <unsupported scenario="profiles/aspa-11/route-server" under-test="target"/>
  <unsupported scenario="profiles/aspa-11/sweep" under-test="target"/>
  <unsupported scenario="profiles/aspa-11/sweep-upstream" under-test="target"/>
  <unsupported scenario="profiles/bgpsec-08/code-points/212" under-test="target"/>
  <unsupported scenario="profiles/bgpsec-08/code-points/72" under-test="target"/>
  <unsupported scenario="profiles/bgpsec-08/ibgp-origin" under-test="egress"/>
  <unsupported scenario="profiles/bgpsec-08/ibgp-origin" under-test="ingress"/>
  <unsupported scenario="profiles/bgpsec-08/migration/before/ipv4" under-test="CE-1"/>
  <unsupported scenario="profiles/bgpsec-08/migration/before/ipv4" under-test="CE-2"/>
  <unsupported scenario="profiles/bgpsec-08/migration/before/ipv4" under-test="ISP"/>
  <unsupported scenario="profiles/bgpsec-08/migration/before/ipv4" under-test="PE-1"/>
  <unsupported scenario="profiles/bgpsec-08/migration/before/ipv4" under-test="PE-2"/>
  <unsupported scenario="profiles/bgpsec-08/migration/before/ipv6" under-test="CE-1"/>
  <unsupported scenario="profiles/bgpsec-08/migration/before/ipv6" under-test="CE-2"/>
  <unsupported scenario="profiles/bgpsec-08/migration/before/ipv6" under-test="ISP"/>
  <unsupported scenario="profiles/bgpsec-08/migration/before/ipv6" under-test="PE-1"/>
  <unsupported scenario="profiles/bgpsec-08/migration/before/ipv6" under-test="PE-2"/>
  <unsupported scenario="profiles/bgpsec-08/migration/inbound/ipv4" under-test="CE-1"/>
  <unsupported scenario="profiles/bgpsec-08/migration/inbound/ipv4" under-test="CE-2"/>
  <unsupported scenario="profiles/bgpsec-08/migration/inbound/ipv4" under-test="ISP"/>
  <unsupported scenario="profiles/bgpsec-08/migration/inbound/ipv4" under-test="PE-1"/>
  <unsupported scenario="profiles/bgpsec-08/migration/inbound/ipv4" under-test="PE-2"/>
  <unsupported scenario="profiles/bgpsec-08/migration/inbound/ipv6" under-test="CE-1"/>
  <unsupported scenario="profiles/bgpsec-08/migration/inbound/ipv6" under-test="CE-2"/>
  <unsupported scenario="profiles/bgpsec-08/migration/inbound/ipv6" under-test="ISP"/>
  <unsupported scenario="profiles/bgpsec-08/migration/inbound/ipv6" under-test="PE-1"/>
  <unsupported scenario="profiles/bgpsec-08/migration/inbound/ipv6" under-test="PE-2"/>
  <unsupported scenario="profiles/bgpsec-08/migration/outbound/ipv4" under-test="CE-1"/>
  <unsupported scenario="profiles/bgpsec-08/migration/outbound/ipv4" under-test="CE-2"/>
  <unsupported scenario="profiles/bgpsec-08/migration/outbound/ipv4" under-test="ISP"/>
  <unsupported scenario="profiles/bgpsec-08/migration/outbound/ipv4" under-test="PE-1"/>
  <unsupported scenario="profiles/bgpsec-08/migration/outbound/ipv4" under-test="PE-2"/>
  <unsupported scenario="profiles/bgpsec-08/migration/outbound/ipv6" under-test="CE-1"/>
  <unsupported scenario="profiles/bgpsec-08/migration/outbound/ipv6" under-test="CE-2"/>
  <unsupported scenario="profiles/bgpsec-08/migration/outbound/ipv6" under-test="ISP"/>
  <unsupported scenario="profiles/bgpsec-08/migration/outbound/ipv6" under-test="PE-1"/>
  <unsupported scenario="profiles/bgpsec-08/migration/outbound/ipv6" under-test="PE-2"/>
  <unsupported scenario="profiles/bgpsec-08/validation" under-test="target"/>
  <unsupported scenario="rfc1997/well-known/signed" under-test="target"/>
  <unsupported scenario="rfc2918/resend/signed" under-test="target"/>
  <unsupported scenario="rfc4271/tie-breaks/signed" under-test="target"/>
  <unsupported scenario="rfc5065/private-as/remove" under-test="target"/>
  <unsupported scenario="rfc5065/private-as/replace" under-test="target"/>
  <unsupported scenario="rfc6996/remove" under-test="target"/>
  <unsupported scenario="rfc7705/dual-as/customer-has-moved" under-test="PE"/>
  <unsupported scenario="rfc7705/dual-as/customer-in-the-past" under-test="PE"/>
  <unsupported scenario="rfc7705/ibgp-global-first" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp-other-refusal" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp-routes/either-as" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp/either-as-new-neighbour" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp/either-as-old-neighbour" under-test="target"/>
  <unsupported scenario="rfc7705/modes/local-as-alone" under-test="PE"/>
  <unsupported scenario="rfc7705/modes/no-prepend" under-test="PE"/>
  <unsupported scenario="rfc7705/modes/replace-as" under-test="PE"/>
  <unsupported scenario="rfc8205/2/combinations/none" under-test="target"/>
  <unsupported scenario="rfc8205/2/combinations/r4" under-test="target"/>
  <unsupported scenario="rfc8205/2/combinations/r4-r6" under-test="target"/>
  <unsupported scenario="rfc8205/2/combinations/r6" under-test="target"/>
  <unsupported scenario="rfc8205/2/combinations/s4" under-test="target"/>
  <unsupported scenario="rfc8205/2/combinations/s4-r4" under-test="target"/>
  <unsupported scenario="rfc8205/2/combinations/s4-r4-r6" under-test="target"/>
  <unsupported scenario="rfc8205/2/combinations/s4-r6" under-test="target"/>
  <unsupported scenario="rfc8205/2/combinations/s4-s6" under-test="target"/>
  <unsupported scenario="rfc8205/2/combinations/s4-s6-r4" under-test="target"/>
  <unsupported scenario="rfc8205/2/combinations/s4-s6-r4-r6" under-test="target"/>
  <unsupported scenario="rfc8205/2/combinations/s4-s6-r6" under-test="target"/>
  <unsupported scenario="rfc8205/2/combinations/s6" under-test="target"/>
  <unsupported scenario="rfc8205/2/combinations/s6-r4" under-test="target"/>
  <unsupported scenario="rfc8205/2/combinations/s6-r4-r6" under-test="target"/>
  <unsupported scenario="rfc8205/2/combinations/s6-r6" under-test="target"/>
  <unsupported scenario="rfc8205/2/not-negotiated" under-test="target"/>
  <unsupported scenario="rfc8205/2/odd-capability/two-octet-neighbour" under-test="target"/>
  <unsupported scenario="rfc8205/2/odd-capability/unassigned-bits" under-test="target"/>
  <unsupported scenario="rfc8205/2/odd-capability/unknown-afi" under-test="target"/>
  <unsupported scenario="rfc8205/2/odd-capability/version-1" under-test="target"/>
  <unsupported scenario="rfc8205/2/offer/everything" under-test="target"/>
  <unsupported scenario="rfc8205/2/offer/ipv4-session" under-test="target"/>
  <unsupported scenario="rfc8205/2/offer/receive-only" under-test="target"/>
  <unsupported scenario="rfc8205/2/offer/send-only" under-test="target"/>
  <unsupported scenario="rfc8205/2/own-direction" under-test="target"/>
  <unsupported scenario="rfc8205/2/session-returns" under-test="target"/>
  <unsupported scenario="rfc8205/2/several-capabilities" under-test="target"/>
  <unsupported scenario="rfc8205/2/wrong-length" under-test="target"/>
  <unsupported scenario="rfc8205/4/blocks/one-unknown/first" under-test="target"/>
  <unsupported scenario="rfc8205/4/blocks/one-unknown/second" under-test="target"/>
  <unsupported scenario="rfc8205/4/blocks/only-unknown" under-test="target"/>
  <unsupported scenario="rfc8205/4/check-before-rebuild" under-test="target"/>
  <unsupported scenario="rfc8205/4/confederation/from-inside" under-test="border"/>
  <unsupported scenario="rfc8205/4/confederation/from-inside" under-test="exit"/>
  <unsupported scenario="rfc8205/4/confederation/from-inside" under-test="inner"/>
  <unsupported scenario="rfc8205/4/confederation/leaving" under-test="target"/>
  <unsupported scenario="rfc8205/4/confederation/plain-member" under-test="target"/>
  <unsupported scenario="rfc8205/4/confederation/through" under-test="border"/>
  <unsupported scenario="rfc8205/4/confederation/through" under-test="exit"/>
  <unsupported scenario="rfc8205/4/confederation/through" under-test="inner"/>
  <unsupported scenario="rfc8205/4/ibgp/originate" under-test="ingress"/>
  <unsupported scenario="rfc8205/4/ibgp/plain-neighbour" under-test="ingress"/>
  <unsupported scenario="rfc8205/4/ibgp/sign-origin/empty-as-path" under-test="egress"/>
  <unsupported scenario="rfc8205/4/ibgp/sign-origin/no-as-path" under-test="egress"/>
  <unsupported scenario="rfc8205/4/ibgp/signed-at-egress" under-test="egress"/>
  <unsupported scenario="rfc8205/4/ibgp/unchanged" under-test="ingress"/>
  <unsupported scenario="rfc8205/4/ibgp/unsigned-route" under-test="egress"/>
  <unsupported scenario="rfc8205/4/many-neighbours" under-test="target"/>
  <unsupported scenario="rfc8205/4/message-size/4096" under-test="target"/>
  <unsupported scenario="rfc8205/4/message-size/extended" under-test="target"/>
  <unsupported scenario="rfc8205/4/not-valid-stays-signed" under-test="target"/>
  <unsupported scenario="rfc8205/4/originate/ipv4" under-test="target"/>
  <unsupported scenario="rfc8205/4/originate/ipv6" under-test="target"/>
  <unsupported scenario="rfc8205/4/other-attributes" under-test="target"/>
  <unsupported scenario="rfc8205/4/plain-island" under-test="before"/>
  <unsupported scenario="rfc8205/4/plain-island" under-test="behind"/>
  <unsupported scenario="rfc8205/4/prepend" under-test="target"/>
  <unsupported scenario="rfc8205/4/rebuild/four-octet" under-test="target"/>
  <unsupported scenario="rfc8205/4/rebuild/hidden-as" under-test="target"/>
  <unsupported scenario="rfc8205/4/rebuild/pcount-sum-over-255" under-test="target"/>
  <unsupported scenario="rfc8205/4/rebuild/prepends" under-test="target"/>
  <unsupported scenario="rfc8205/4/route-server/client" under-test="target"/>
  <unsupported scenario="rfc8205/4/route-server/server/not-transparent" under-test="server"/>
  <unsupported scenario="rfc8205/4/route-server/server/transparent" under-test="server"/>
  <unsupported scenario="rfc8205/4/several-prefixes" under-test="target"/>
  <unsupported scenario="rfc8205/4/transit/ipv4" under-test="target"/>
  <unsupported scenario="rfc8205/4/transit/ipv6" under-test="target"/>
  <unsupported scenario="rfc8205/4/unsigned-route" under-test="target"/>
  <unsupported scenario="rfc8205/5.1/policy-by-session" under-test="target"/>
  <unsupported scenario="rfc8205/5/after-a-bad-route" under-test="target"/>
  <unsupported scenario="rfc8205/5/bad-attribute/missing" under-test="target"/>
  <unsupported scenario="rfc8205/5/bad-attribute/three-blocks" under-test="target"/>
  <unsupported scenario="rfc8205/5/bad-attribute/transitive" under-test="target"/>
  <unsupported scenario="rfc8205/5/best-path/hidden-as-does-not" under-test="target"/>
  <unsupported scenario="rfc8205/5/best-path/prepends-count" under-test="target"/>
  <unsupported scenario="rfc8205/5/best-path/sum-over-255" under-test="target"/>
  <unsupported scenario="rfc8205/5/changes/best-route" under-test="target"/>
  <unsupported scenario="rfc8205/5/changes/replacement/kept" under-test="target"/>
  <unsupported scenario="rfc8205/5/changes/replacement/rejected" under-test="target"/>
  <unsupported scenario="rfc8205/5/checks/beside-the-path" under-test="target"/>
  <unsupported scenario="rfc8205/5/checks/every-path" under-test="target"/>
  <unsupported scenario="rfc8205/5/checks/from-ibgp" under-test="target"/>
  <unsupported scenario="rfc8205/5/checks/in-confederation" under-test="target"/>
  <unsupported scenario="rfc8205/5/checks/nlri-field" under-test="target"/>
  <unsupported scenario="rfc8205/5/checks/syntax" under-test="target"/>
  <unsupported scenario="rfc8205/5/confederation-flag" under-test="target"/>
  <unsupported scenario="rfc8205/5/hidden-own-as" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/back-and-forth/kept" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/back-and-forth/rejected" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/lookup" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/many" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/none" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/published-late" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/rollover" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/second-best" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/shared-ski" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/shared-ski-any" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/two-of-one-as" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/unusable" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/withdrawn" under-test="target"/>
  <unsupported scenario="rfc8205/5/limits/blocks" under-test="target"/>
  <unsupported scenario="rfc8205/5/limits/flags" under-test="target"/>
  <unsupported scenario="rfc8205/5/limits/long-path" under-test="target"/>
  <unsupported scenario="rfc8205/5/limits/longest-path" under-test="target"/>
  <unsupported scenario="rfc8205/5/limits/message-size/4096" under-test="target"/>
  <unsupported scenario="rfc8205/5/limits/message-size/65535" under-test="target"/>
  <unsupported scenario="rfc8205/5/limits/path-length" under-test="target"/>
  <unsupported scenario="rfc8205/5/limits/pcounts" under-test="target"/>
  <unsupported scenario="rfc8205/5/limits/prefix-lengths/clean" under-test="target"/>
  <unsupported scenario="rfc8205/5/limits/prefix-lengths/trailing-bits" under-test="target"/>
  <unsupported scenario="rfc8205/5/limits/size-after-signing" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/as-path-beside" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/block-length-zero" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/block-too-long" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/confed-flag-newest" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/confed-flag-origin" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/loop" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/no-block" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/not-the-neighbours-as" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/pcount-zero" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/secure-path-empty" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/secure-path-odd" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/secure-path-too-long" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/signature-extra" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/signature-missing" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/signature-too-long" under-test="target"/>
  <unsupported scenario="rfc8205/5/malformed/unsupported-block-short" under-test="target"/>
  <unsupported scenario="rfc8205/5/not-valid/changed-pcount" under-test="target"/>
  <unsupported scenario="rfc8205/5/not-valid/changed-prefix" under-test="target"/>
  <unsupported scenario="rfc8205/5/not-valid/draft-08-signature" under-test="target"/>
  <unsupported scenario="rfc8205/5/not-valid/flipped-middle" under-test="target"/>
  <unsupported scenario="rfc8205/5/not-valid/flipped-newest" under-test="target"/>
  <unsupported scenario="rfc8205/5/not-valid/flipped-origin" under-test="target"/>
  <unsupported scenario="rfc8205/5/not-valid/key-of-another-as" under-test="target"/>
  <unsupported scenario="rfc8205/5/not-valid/origin-signed-to-another-as" under-test="target"/>
  <unsupported scenario="rfc8205/5/not-valid/origin-style-signature" under-test="target"/>
  <unsupported scenario="rfc8205/5/not-valid/removed-segment" under-test="target"/>
  <unsupported scenario="rfc8205/5/not-valid/signed-to-another-as" under-test="target"/>
  <unsupported scenario="rfc8205/5/not-valid/swapped-segments" under-test="target"/>
  <unsupported scenario="rfc8205/5/not-valid/unknown-ski" under-test="target"/>
  <unsupported scenario="rfc8205/5/reject-not-valid" under-test="target"/>
  <unsupported scenario="rfc8205/5/replay" under-test="target"/>
  <unsupported scenario="rfc8205/5/session-flap" under-test="target"/>
  <unsupported scenario="rfc8205/5/trailing-bits" under-test="target"/>
  <unsupported scenario="rfc8205/5/two-prefixes" under-test="target"/>
  <unsupported scenario="rfc8205/5/unassigned-flags" under-test="target"/>
  <unsupported scenario="rfc8205/5/unsigned" under-test="target"/>
  <unsupported scenario="rfc8205/5/valid/eight-hops" under-test="target"/>
  <unsupported scenario="rfc8205/5/valid/host-route" under-test="target"/>
  <unsupported scenario="rfc8205/5/valid/ipv6" under-test="target"/>
  <unsupported scenario="rfc8205/5/valid/origin" under-test="target"/>
  <unsupported scenario="rfc8205/5/valid/origin-invalid" under-test="target"/>
  <unsupported scenario="rfc8205/5/valid/pcounts" under-test="target"/>
  <unsupported scenario="rfc8205/7.5/private-stub" under-test="target"/>
  <unsupported scenario="rfc8205/7.7/restart" under-test="target"/>
  <unsupported scenario="rfc8205/7/bgpsec-only" under-test="target"/>
  <unsupported scenario="rfc8205/7/bgpsec-only-in-vain" under-test="target"/>
  <unsupported scenario="rfc8205/7/many-signatures" under-test="target"/>
  <unsupported scenario="rfc8206/5.4/before/ipv4" under-test="CE-1"/>
  <unsupported scenario="rfc8206/5.4/before/ipv4" under-test="CE-2"/>
  <unsupported scenario="rfc8206/5.4/before/ipv4" under-test="ISP"/>
  <unsupported scenario="rfc8206/5.4/before/ipv4" under-test="PE-1"/>
  <unsupported scenario="rfc8206/5.4/before/ipv4" under-test="PE-2"/>
  <unsupported scenario="rfc8206/5.4/before/ipv6" under-test="CE-1"/>
  <unsupported scenario="rfc8206/5.4/before/ipv6" under-test="CE-2"/>
  <unsupported scenario="rfc8206/5.4/before/ipv6" under-test="ISP"/>
  <unsupported scenario="rfc8206/5.4/before/ipv6" under-test="PE-1"/>
  <unsupported scenario="rfc8206/5.4/before/ipv6" under-test="PE-2"/>
  <unsupported scenario="rfc8206/5.4/inbound/ipv4" under-test="CE-1"/>
  <unsupported scenario="rfc8206/5.4/inbound/ipv4" under-test="CE-2"/>
  <unsupported scenario="rfc8206/5.4/inbound/ipv4" under-test="ISP"/>
  <unsupported scenario="rfc8206/5.4/inbound/ipv4" under-test="PE-1"/>
  <unsupported scenario="rfc8206/5.4/inbound/ipv4" under-test="PE-2"/>
  <unsupported scenario="rfc8206/5.4/inbound/ipv6" under-test="CE-1"/>
  <unsupported scenario="rfc8206/5.4/inbound/ipv6" under-test="CE-2"/>
  <unsupported scenario="rfc8206/5.4/inbound/ipv6" under-test="ISP"/>
  <unsupported scenario="rfc8206/5.4/inbound/ipv6" under-test="PE-1"/>
  <unsupported scenario="rfc8206/5.4/inbound/ipv6" under-test="PE-2"/>
  <unsupported scenario="rfc8206/5.4/migrating-outbound" under-test="CE-1"/>
  <unsupported scenario="rfc8206/5.4/migrating-outbound" under-test="PE-1"/>
  <unsupported scenario="rfc8206/5.4/migrating-outbound" under-test="PE-2"/>
  <unsupported scenario="rfc8206/5.4/outbound/ipv4" under-test="CE-1"/>
  <unsupported scenario="rfc8206/5.4/outbound/ipv4" under-test="CE-2"/>
  <unsupported scenario="rfc8206/5.4/outbound/ipv4" under-test="ISP"/>
  <unsupported scenario="rfc8206/5.4/outbound/ipv4" under-test="PE-1"/>
  <unsupported scenario="rfc8206/5.4/outbound/ipv4" under-test="PE-2"/>
  <unsupported scenario="rfc8206/5.4/outbound/ipv6" under-test="CE-1"/>
  <unsupported scenario="rfc8206/5.4/outbound/ipv6" under-test="CE-2"/>
  <unsupported scenario="rfc8206/5.4/outbound/ipv6" under-test="ISP"/>
  <unsupported scenario="rfc8206/5.4/outbound/ipv6" under-test="PE-1"/>
  <unsupported scenario="rfc8206/5.4/outbound/ipv6" under-test="PE-2"/>
  <unsupported scenario="rfc8206/5.4/plain-neighbours/ipv4" under-test="PE-1"/>
  <unsupported scenario="rfc8206/5.4/plain-neighbours/ipv4" under-test="PE-2"/>
  <unsupported scenario="rfc8206/5.4/plain-neighbours/ipv6" under-test="PE-1"/>
  <unsupported scenario="rfc8206/5.4/plain-neighbours/ipv6" under-test="PE-2"/>
  <unsupported scenario="rfc8206/before-during-after" under-test="PE-1"/>
  <unsupported scenario="rfc8206/changes" under-test="PE"/>
  <unsupported scenario="rfc8206/checks" under-test="PE"/>
  <unsupported scenario="rfc8206/dual-as/customer-has-moved" under-test="PE"/>
  <unsupported scenario="rfc8206/dual-as/customer-in-the-past" under-test="PE"/>
  <unsupported scenario="rfc8206/every-route" under-test="PE"/>
  <unsupported scenario="rfc8206/ibgp-either-as" under-test="target"/>
  <unsupported scenario="rfc8206/ibgp-migration" under-test="migrated"/>
  <unsupported scenario="rfc8206/ibgp-neighbour-moves" under-test="target"/>
  <unsupported scenario="rfc8206/inbound-to-ebgp" under-test="PE"/>
  <unsupported scenario="rfc8206/legacy-customers/one-legacy-as" under-test="CE-2"/>
  <unsupported scenario="rfc8206/legacy-customers/one-legacy-as" under-test="PE"/>
  <unsupported scenario="rfc8206/legacy-customers/two-legacy-ases" under-test="CE-2"/>
  <unsupported scenario="rfc8206/legacy-customers/two-legacy-ases" under-test="PE"/>
  <unsupported scenario="rfc8206/loop/new-as" under-test="PE"/>
  <unsupported scenario="rfc8206/loop/old-as" under-test="PE"/>
  <unsupported scenario="rfc8206/old-key-revoked" under-test="ISP"/>
  <unsupported scenario="rfc8206/old-key-revoked" under-test="PE"/>
  <unsupported scenario="rfc8206/originate" under-test="PE"/>
  <unsupported scenario="rfc8206/prepended-origin" under-test="CE"/>
  <unsupported scenario="rfc8206/prepended-origin" under-test="ISP"/>
  <unsupported scenario="rfc8206/route-reflector" under-test="reflector"/>
  <unsupported scenario="rfc8206/signed-to-global-as" under-test="PE"/>
  <unsupported scenario="rfc8206/untrusted-pcount-zero" under-test="PE"/>
  <unsupported scenario="rfc8608/algorithm-ranges" under-test="target"/>
  <unsupported scenario="rfc8608/degenerate-signatures" under-test="target"/>
  <unsupported scenario="rfc8608/reserved-algorithm/0" under-test="target"/>
  <unsupported scenario="rfc8608/reserved-algorithm/255" under-test="target"/>
  <unsupported scenario="rfc8608/reserved-algorithm/in-second-block" under-test="target"/>
  <unsupported scenario="rfc8608/reserved-beside" under-test="target"/>
  <unsupported scenario="rfc8608/short-signatures" under-test="target"/>
  <unsupported scenario="rfc8608/signature-form" under-test="target"/>
  <unsupported scenario="rfc8608/unknown-algorithm/documentation" under-test="target"/>
  <unsupported scenario="rfc8608/unknown-algorithm/experimental" under-test="target"/>
  <unsupported scenario="rfc8608/unknown-algorithm/unassigned" under-test="target"/>
  <unsupported scenario="rfc8893/effective-origin/private-as" under-test="target"/>
  <unsupported scenario="rtr/bad-record/unknown-withdrawal" under-test="target"/>
  <unsupported scenario="rtr/records/duplicate/key" under-test="target"/>
  <unsupported scenario="rtr/records/one-response/key" under-test="target"/>
  <unsupported scenario="rtr/records/reserved/key" under-test="target"/>
  <unsupported scenario="rtr/records/spare-flags-1/key" under-test="target"/>
  <unsupported scenario="rtr/records/there-and-back/key" under-test="target"/>
  <unsupported scenario="rtr/records/unknown-withdrawal/other-public-key" under-test="target"/>
  <unsupported scenario="rtr/time/after-error/key" under-test="target"/>
  <unsupported scenario="rtr/time/expiry/down" under-test="target"/>
  <unsupported scenario="rtr/time/expiry/silent" under-test="target"/>
  <unsupported scenario="rtr/time/expiry/up" under-test="target"/>
  <unsupported scenario="rtr/time/reset/key" under-test="target"/>
  <unsupported scenario="rtr/version-0/unknown-withdrawal" under-test="target"/>
  <unsupported scenario="state/same-signatures" under-test="target"/>
</baseline>
