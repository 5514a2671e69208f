<?xml version="1.0" encoding="UTF-8"?>
<baseline format="1" target="openbgpd" suite="3">
  <known scenario="aspa/empty-path/customer" under-test="target" check="2"
         subject="at target, with neighbour"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="aspa/empty-path/customer" under-test="target" finding="session"
         subject="at target, with neighbour"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="aspa/first-as-whole" under-test="target" check="3"
         subject="at target, with peer"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="aspa/first-as-whole" under-test="target" check="5"
         subject="at target, with provider"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="aspa/first-as-whole" under-test="target" check="7"
         subject="at target, with customer"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="aspa/first-as-whole" under-test="target" finding="session"
         subject="at target, with customer"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="aspa/first-as-whole" under-test="target" finding="session"
         subject="at target, with peer"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="aspa/first-as-whole" under-test="target" finding="session"
         subject="at target, with provider"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="aspa/first-as/client" under-test="target" check="3"
         subject="at target, with neighbour"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="aspa/first-as/client" under-test="target" finding="session"
         subject="at target, with neighbour"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="aspa/first-as/customer" under-test="target" check="3"
         subject="at target, with neighbour"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="aspa/first-as/customer" under-test="target" finding="session"
         subject="at target, with neighbour"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="aspa/first-as/provider" under-test="target" check="3"
         subject="at target, with neighbour"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="aspa/first-as/provider" under-test="target" finding="session"
         subject="at target, with neighbour"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="aspa/verdicts/no-aspas/customer" under-test="target" check="1"
         subject="at target, from neighbour  192.0.2.0/24"
         observed="aspa unknown"
         reason="ASPA verification -27 §5.4, §5.5: While it has no ASPA at all, it calls every path Unknown."/>
  <known scenario="aspa/verdicts/no-aspas/provider" under-test="target" check="1"
         subject="at target, from neighbour  192.0.2.0/24"
         observed="aspa unknown"
         reason="ASPA verification -27 §5.4, §5.5: While it has no ASPA at all, it calls every path Unknown."/>
  <known scenario="rfc6793/merge" under-test="target" check="15"
         subject="target -&gt; receiver  198.18.8.0/24"
         observed="route present; as-path 64500 64497 23456 64496"
         reason="It ignores the AS4_PATH of a route with a two-octet AGGREGATOR, though no AS4_AGGREGATOR is there."/>
  <known scenario="rfc7606/duplicate" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/1 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/duplicate" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/internal" under-test="target" check="2"
         subject="at target, with s1"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/internal" under-test="target" check="4"
         subject="at target, with s2"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/internal" under-test="target" finding="session"
         subject="at target, with s1"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/internal" under-test="target" finding="session"
         subject="at target, with s2"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/later-copies" under-test="target" check="3"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/1 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/later-copies" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/flags" under-test="target" check="2"
         subject="at target, with s1"
         observed="session down: target sent NOTIFICATION 3/4 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/flags" under-test="target" check="5"
         subject="at target, with s2"
         observed="session down: target sent NOTIFICATION 3/4 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/flags" under-test="target" check="8"
         subject="at target, with s3"
         observed="session down: target sent NOTIFICATION 3/4 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/flags" under-test="target" check="11"
         subject="at target, with s4"
         observed="session down: target sent NOTIFICATION 3/4 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/flags" under-test="target" check="14"
         subject="at target, with s5"
         observed="session down: target sent NOTIFICATION 3/4 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/flags" under-test="target" check="17"
         subject="at target, with s6"
         observed="session down: target sent NOTIFICATION 3/3 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/flags" under-test="target" finding="session"
         subject="at target, with s1"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/flags" under-test="target" finding="session"
         subject="at target, with s2"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/flags" under-test="target" finding="session"
         subject="at target, with s3"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/flags" under-test="target" finding="session"
         subject="at target, with s4"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/flags" under-test="target" finding="session"
         subject="at target, with s5"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/flags" under-test="target" finding="session"
         subject="at target, with s6"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/lengths" under-test="target" check="2"
         subject="at target, with s1"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/lengths" under-test="target" check="5"
         subject="at target, with s2"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/lengths" under-test="target" check="8"
         subject="at target, with s3"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/lengths" under-test="target" check="11"
         subject="at target, with s4"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/lengths" under-test="target" check="14"
         subject="at target, with s5"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/lengths" under-test="target" finding="session"
         subject="at target, with s1"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/lengths" under-test="target" finding="session"
         subject="at target, with s2"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/lengths" under-test="target" finding="session"
         subject="at target, with s3"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/lengths" under-test="target" finding="session"
         subject="at target, with s4"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/malformed-attributes/lengths" under-test="target" finding="session"
         subject="at target, with s5"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/overrun" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/1 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/overrun" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/reset" under-test="target" check="4"
         subject="target -&gt; s4"
         observed="message none; the session is up"
         reason="It keeps the session after an UPDATE with a malformed attribute and no prefix."/>
  <known scenario="rfc7606/reset" under-test="target" check="5"
         subject="target -&gt; s5"
         observed="message none; the session is up"
         reason="After a malformed ORIGIN, it keeps the session though MP_UNREACH_NLRI is repeated."/>
  <known scenario="rfc7606/route-survives" under-test="target" check="2"
         subject="at target, with s1"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="It resets the session for a malformed attribute that is only to be discarded."/>
  <known scenario="rfc7606/route-survives" under-test="target" check="6"
         subject="at target, with s3"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="It resets the session for a malformed attribute that is only to be discarded."/>
  <known scenario="rfc7606/route-survives" under-test="target" check="10"
         subject="at target, with s5"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="It resets the session for a malformed attribute that is only to be discarded."/>
  <known scenario="rfc7606/route-survives" under-test="target" finding="session"
         subject="at target, with s1"
         reason="It resets the session for a malformed attribute that is only to be discarded."/>
  <known scenario="rfc7606/route-survives" under-test="target" finding="session"
         subject="at target, with s3"
         reason="It resets the session for a malformed attribute that is only to be discarded."/>
  <known scenario="rfc7606/route-survives" under-test="target" finding="session"
         subject="at target, with s5"
         reason="It resets the session for a malformed attribute that is only to be discarded."/>
  <known scenario="rfc7606/whole-update" under-test="target" check="3"
         subject="at target, with s3"
         observed="session down: target sent NOTIFICATION 3/1 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/whole-update" under-test="target" check="4"
         subject="at target, with s4"
         observed="session down: target sent NOTIFICATION 3/1 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/whole-update" under-test="target" finding="session"
         subject="at target, with s3"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/whole-update" under-test="target" finding="session"
         subject="at target, with s4"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/as-path-empty-segment" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/as-path-empty-segment" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/as-path-missing" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/3 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/as-path-missing" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/as-path-overrun" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/as-path-overrun" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/as-path-segment-type" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/as-path-segment-type" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/origin-flags" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/4 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/origin-flags" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/origin-length" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/origin-length" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/origin-missing" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/3 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/origin-missing" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/origin-value" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with as-path 64500 64497"
         reason="It refuses an UPDATE with an ORIGIN of 3, but keeps the route that this should withdraw."/>
  <known scenario="rfc8205/2/plain-router" under-test="target" check="6"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/3 (UPDATE Message Error)"
         reason="It resets the session when a route has no AS_PATH."/>
  <known scenario="rfc8205/2/plain-router" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session when a route has no AS_PATH."/>
  <known scenario="rfc8481/own-routes/at-egress" under-test="target" check="4"
         subject="target -&gt; receiver  198.51.100.0/24"
         observed="route present, with as-path 64500"
         reason="It does not validate its own routes again after a ROA changes."/>
  <known scenario="rfc8481/own-routes/at-egress" under-test="target" check="5"
         subject="target -&gt; receiver  2001:db8:2::/48"
         observed="route present, with as-path 64500"
         reason="It does not validate its own routes again after a ROA changes."/>
  <known scenario="rfc8481/own-routes/at-origination" under-test="target" check="4"
         subject="target -&gt; receiver  198.51.100.0/24"
         observed="route present, with as-path 64500"
         reason="It does not validate its own routes again after a ROA changes."/>
  <known scenario="rfc8481/own-routes/at-origination" under-test="target" check="5"
         subject="target -&gt; receiver  2001:db8:2::/48"
         observed="route present, with as-path 64500"
         reason="It does not validate its own routes again after a ROA changes."/>
  <known scenario="rfc8893/effective-origin/local-as" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route none"
         reason="At egress it validates the global AS as the origin, where the neighbour sees the local AS."/>
  <known scenario="rfc8893/effective-origin/local-as" under-test="target" check="2"
         subject="target -&gt; receiver  198.51.100.0/24"
         observed="route present, with as-path 64510"
         reason="At egress it validates the global AS as the origin, where the neighbour sees the local AS."/>
  <known scenario="rfc8893/effective-origin/local-as" under-test="target" check="3"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route none"
         reason="At egress it validates the global AS as the origin, where the neighbour sees the local AS."/>
  <known scenario="rfc8893/effective-origin/local-as" under-test="target" check="4"
         subject="target -&gt; receiver  2001:db8:2::/48"
         observed="route present, with as-path 64510"
         reason="At egress it validates the global AS as the origin, where the neighbour sees the local AS."/>
  <known scenario="rfc9234/otc/encodings" under-test="target" check="8"
         subject="at target, with s4"
         observed="session down: target sent NOTIFICATION 3/4 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc9234/otc/encodings" under-test="target" check="10"
         subject="at target, with s5"
         observed="session down: target sent NOTIFICATION 3/4 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc9234/otc/encodings" under-test="target" check="12"
         subject="at target, with s6"
         observed="session down: target sent NOTIFICATION 3/1 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc9234/otc/encodings" under-test="target" finding="session"
         subject="at target, with s4"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc9234/otc/encodings" under-test="target" finding="session"
         subject="at target, with s5"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc9234/otc/encodings" under-test="target" finding="session"
         subject="at target, with s6"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc9234/otc/ingress/from-peer" under-test="target" check="2"
         subject="target -&gt; downstream  198.51.100.0/24"
         observed="route malformed: attribute 35: its value is cut short: 4 octets needed, 0 left"
         reason="It passes a peer&#39;s OTC on with a length of 0."/>
  <known scenario="rfc9234/otc/ingress/from-peer" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; downstream"
         reason="It passes a peer&#39;s OTC on with a length of 0."/>
  <known scenario="rfc9234/otc/ingress/from-peer" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; observer of target"
         reason="It passes a peer&#39;s OTC on with a length of 0."/>
  <known scenario="rfc9234/roles/differing/right-second" under-test="target" check="1"
         subject="target -&gt; neighbour"
         observed="message none; the session is up"
         reason="It accepts an OPEN with two different roles if the last one fits."/>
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
         observed="Error Report 0"
         reason="It sends no Error Report 9 for an ASPA with no provider, or with AS 0 beside others."/>
  <known scenario="rtr/malformed/error-report/no-lengths" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report 0"
         reason="It answers an Error Report that is too short with another."/>
  <known scenario="rtr/malformed/frame/end-of-data-long" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin valid"
         reason="It uses the records of a response whose End of Data has the wrong length."/>
  <known scenario="rtr/malformed/frame/end-of-data-short" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin valid"
         reason="It uses the records of a response whose End of Data has the wrong length."/>
  <known scenario="rtr/records/largest-aspa" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="aspa unknown"
         reason="It takes an ASPA with 16,379 providers for a withdrawal."/>
  <known scenario="rtr/records/largest-aspa" under-test="target" check="2"
         subject="at target, from sender  198.51.100.0/24"
         observed="aspa unknown"
         reason="It takes an ASPA with 16,379 providers for a withdrawal."/>
  <known scenario="rtr/records/largest-aspa" under-test="target" check="3"
         subject="at target, from sender  203.0.113.0/24"
         observed="aspa unknown"
         reason="It takes an ASPA with 16,379 providers for a withdrawal."/>
  <known scenario="rtr/records/reserved/aspa" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="aspa unknown"
         reason="It refuses a Prefix PDU whose reserved field is not zero."/>
  <known scenario="rtr/records/reserved/aspa" under-test="target" check="2"
         subject="at target, from sender  2001:db8::/32"
         observed="aspa unknown"
         reason="It refuses a Prefix PDU whose reserved field is not zero."/>
  <known scenario="rtr/records/reserved/aspa" under-test="target" finding="silence"
         subject="target"
         reason="It refuses a Prefix PDU whose reserved field is not zero."/>
  <known scenario="rtr/records/reserved/roa" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not-found"
         reason="It refuses a Prefix PDU whose reserved field is not zero."/>
  <known scenario="rtr/records/reserved/roa" under-test="target" check="2"
         subject="at target, from sender  2001:db8::/32"
         observed="origin not-found"
         reason="It refuses a Prefix PDU whose reserved field is not zero."/>
  <known scenario="rtr/records/reserved/roa" under-test="target" finding="silence"
         subject="target"
         reason="It refuses a Prefix PDU whose reserved field is not zero."/>
  <known scenario="rtr/time/after-outage" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not-found"
         reason="After an outage of the cache it asks twice, takes the second answer for duplicates, and then applies no change."/>
  <known scenario="rtr/time/farewell/restart" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="aspa unknown; origin not-found"
         reason="It flushes its data on Cache Restart."/>
  <known scenario="rtr/time/no-data" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="next query serial"
         reason="After No Data Available it goes on with Serial Queries."/>
  <known scenario="rtr/time/unfinished" under-test="target" check="4"
         subject="at target, from sender  198.51.100.0/24"
         observed="origin not-found"
         reason="It keeps the records of a response that broke off, and then reports them as duplicates."/>
  <known scenario="rtr/time/unfinished" under-test="target" check="5"
         subject="target -&gt; cache"
         observed="Error Report 7"
         reason="It keeps the records of a response that broke off, and then reports them as duplicates."/>
  <known scenario="rtr/version/changed/error-report" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after an Error Report of another version."/>
  <known scenario="state/unusable/first-as" under-test="target" check="1"
         subject="at target, with near"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="state/unusable/first-as" under-test="target" check="17"
         subject="at target, with far"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="state/unusable/first-as" under-test="target" finding="session"
         subject="at target, with far"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <known scenario="state/unusable/first-as" under-test="target" finding="session"
         subject="at target, with near"
         reason="It resets the session when a path does not start with the neighbour&#39;s AS."/>
  <unsupported scenario="aspa/leak/signed" under-test="verifier"/>
  <unsupported scenario="aspa/multicast" under-test="target"/>
  <unsupported scenario="aspa/verdicts/hidden-as" under-test="target"/>
  <unsupported scenario="pairs/confederation-prepend/plain" under-test="target"/>
  <unsupported scenario="pairs/confederation-prepend/signed" under-test="target"/>
  <unsupported scenario="pairs/confederation-reflector/plain" under-test="target"/>
  <unsupported scenario="pairs/confederation-reflector/signed" under-test="target"/>
  <unsupported scenario="pairs/confederation-route-server/plain" under-test="target"/>
  <unsupported scenario="pairs/confederation-route-server/signed" under-test="target"/>
  <unsupported scenario="pairs/confederation-two-octet" under-test="target"/>
  <unsupported scenario="pairs/confederation-validation/aspa" under-test="target"/>
  <unsupported scenario="pairs/confederation-validation/origin" under-test="target"/>
  <unsupported scenario="pairs/confederation-validation/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-confederation/both-shown" under-test="target"/>
  <unsupported scenario="pairs/migration-confederation/plain" under-test="target"/>
  <unsupported scenario="pairs/migration-confederation/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-prepend/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-reflector/plain" under-test="target"/>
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
  <unsupported scenario="rfc1997/well-known/confederation" under-test="target"/>
  <unsupported scenario="rfc1997/well-known/signed" under-test="target"/>
  <unsupported scenario="rfc2918/resend/signed" under-test="target"/>
  <unsupported scenario="rfc4271/allowas-in/local-as" under-test="target"/>
  <unsupported scenario="rfc4271/allowas-in/own-as" under-test="target"/>
  <unsupported scenario="rfc4271/tie-breaks/signed" under-test="target"/>
  <unsupported scenario="rfc5065/member-as-outside" under-test="target"/>
  <unsupported scenario="rfc5065/plain" under-test="target"/>
  <unsupported scenario="rfc5065/private-as/remove" under-test="target"/>
  <unsupported scenario="rfc5065/private-as/replace" under-test="target"/>
  <unsupported scenario="rfc6793/confederation" under-test="target"/>
  <unsupported scenario="rfc6996/remove" under-test="target"/>
  <unsupported scenario="rfc7705/dual-as/customer-has-moved" under-test="PE"/>
  <unsupported scenario="rfc7705/dual-as/customer-in-the-past" under-test="PE"/>
  <unsupported scenario="rfc7705/ibgp-global-first" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp-other-refusal" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp-routes/either-as" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp-routes/old-as-only" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp/either-as-new-neighbour" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp/either-as-old-neighbour" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp/old-as-only" under-test="target"/>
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
  <unsupported scenario="rfc8893/effective-origin/confederation" under-test="target"/>
  <unsupported scenario="rfc8893/effective-origin/private-as" under-test="target"/>
  <unsupported scenario="rfc9234/multicast" under-test="target"/>
  <unsupported scenario="rfc9234/otc/presented-as/confederation" under-test="target"/>
  <unsupported scenario="rfc9774/confed-set" under-test="target"/>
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
  <unsupported scenario="rtr/time/late/down" under-test="target"/>
  <unsupported scenario="rtr/time/late/no-data" under-test="target"/>
  <unsupported scenario="rtr/time/reset/key" under-test="target"/>
  <unsupported scenario="rtr/version/after-downgrade" under-test="target"/>
  <unsupported scenario="rtr/version/newer-pdu/version-1-in-0" under-test="target"/>
  <unsupported scenario="state/same-signatures" under-test="target"/>
</baseline>
