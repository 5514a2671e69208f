<?xml version="1.0" encoding="UTF-8"?>
<baseline format="1" target="frr" suite="3">
  <known scenario="pairs/migration-confederation/both-shown" under-test="target" check="4"
         subject="target -&gt; legacy  198.51.100.0/24"
         observed="route present; as-path 64500 64499"
         reason="In a confederation it opens with the local AS, but puts the identifier in the path in its place."/>
  <known scenario="pairs/migration-confederation/both-shown" under-test="target" check="5"
         subject="target -&gt; legacy  203.0.113.0/24"
         observed="route present; as-path 64500 64505"
         reason="In a confederation it opens with the local AS, but puts the identifier in the path in its place."/>
  <known scenario="pairs/migration-confederation/both-shown" under-test="target" finding="rfc4271-5.1.2-own-as-first"
         subject="target -&gt; legacy"
         reason="In a confederation it opens with the local AS, but puts the identifier in the path in its place."/>
  <known scenario="pairs/migration-confederation/plain" under-test="target" check="4"
         subject="target -&gt; legacy  198.51.100.0/24"
         observed="route present; as-path 64500 64499"
         reason="In a confederation it opens with the local AS, but puts the identifier in the path in its place."/>
  <known scenario="pairs/migration-confederation/plain" under-test="target" check="5"
         subject="target -&gt; legacy  203.0.113.0/24"
         observed="route present; as-path 64500 64505"
         reason="In a confederation it opens with the local AS, but puts the identifier in the path in its place."/>
  <known scenario="pairs/migration-confederation/plain" under-test="target" finding="rfc4271-5.1.2-own-as-first"
         subject="target -&gt; legacy"
         reason="In a confederation it opens with the local AS, but puts the identifier in the path in its place."/>
  <known scenario="rfc4271/partial-bit" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present; attribute 7 present with flags 0xC0"
         reason="It clears the Partial bit of AGGREGATOR, large communities and OTC."/>
  <known scenario="rfc4271/partial-bit" under-test="target" check="2"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present; attribute 32 present with flags 0xC0"
         reason="It clears the Partial bit of AGGREGATOR, large communities and OTC."/>
  <known scenario="rfc4271/partial-bit" under-test="target" check="3"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present; otc present with flags 0xC0"
         reason="It clears the Partial bit of AGGREGATOR, large communities and OTC."/>
  <known scenario="rfc4271/partial-bit" under-test="target" check="4"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route present; otc present with flags 0xC0"
         reason="It clears the Partial bit of AGGREGATOR, large communities and OTC."/>
  <known scenario="rfc4271/withdrawn-and-announced" under-test="target" check="1"
         subject="target -&gt; receiver  198.18.1.0/24"
         observed="route withdrawn"
         reason="It withdraws a prefix that one UPDATE both withdraws and announces."/>
  <known scenario="rfc4724/judged-while-stale/origin" under-test="target" check="2"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with as-path 64500 64497 64496"
         reason="It does not revalidate a route after a ROA changes, where the covering node of its table holds no route."/>
  <known scenario="rfc5065/private-as/replace" under-test="target" check="1"
         subject="target -&gt; outside  192.0.2.0/24"
         observed="route present; as-path 64500 64510"
         reason="It replaces a private AS with its Member-AS, which the outside then sees."/>
  <known scenario="rfc5065/private-as/replace" under-test="target" check="3"
         subject="target -&gt; outside  2001:db8:1::/48"
         observed="route present; as-path 64500 64510"
         reason="It replaces a private AS with its Member-AS, which the outside then sees."/>
  <known scenario="rfc6793/confederation" under-test="target" check="2"
         subject="target -&gt; member  198.51.100.0/24"
         observed="route none"
         reason="It drops a route whose AS4_PATH has a confederation segment, where only that segment is to go."/>
  <known scenario="rfc6793/malformed" under-test="target" check="1"
         subject="target -&gt; receiver  198.18.1.0/24"
         observed="route none"
         reason="It drops the route, where only a malformed AS4_PATH is to be discarded."/>
  <known scenario="rfc6793/malformed" under-test="target" check="2"
         subject="target -&gt; receiver  198.18.2.0/24"
         observed="route none"
         reason="It drops the route, where only a malformed AS4_PATH is to be discarded."/>
  <known scenario="rfc6793/malformed" under-test="target" check="3"
         subject="target -&gt; receiver  198.18.3.0/24"
         observed="route none"
         reason="It drops the route, where only a malformed AS4_PATH is to be discarded."/>
  <known scenario="rfc6793/malformed" under-test="target" check="4"
         subject="target -&gt; receiver  198.18.4.0/24"
         observed="route none"
         reason="It drops the route, where only a malformed AS4_PATH is to be discarded."/>
  <known scenario="rfc6793/malformed" under-test="target" check="5"
         subject="target -&gt; receiver  198.18.5.0/24"
         observed="route none"
         reason="It drops the route, where only a malformed AS4_PATH is to be discarded."/>
  <known scenario="rfc6793/merge" under-test="target" check="9"
         subject="target -&gt; receiver  198.18.5.0/24"
         observed="route present; as-path 64500 64497 23456 64497 65537 65536"
         reason="It appends an AS4_PATH that is longer than the AS_PATH, and validates the origin that this gives."/>
  <known scenario="rfc6793/verdicts/origin" under-test="target" check="4"
         subject="at target, from sender  198.18.4.0/24"
         observed="origin valid"
         reason="It appends an AS4_PATH that is longer than the AS_PATH, and validates the origin that this gives."/>
  <known scenario="rfc6811/as-set" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not-found"
         reason="A covered route whose path ends in an AS_SET is NotFound, not Invalid."/>
  <known scenario="rfc6811/changes" under-test="target" check="2"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not-found"
         reason="It does not revalidate a route after a ROA changes, where the covering node of its table holds no route."/>
  <known scenario="rfc6811/changes" under-test="target" check="3"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not-found"
         reason="It does not revalidate a route after a ROA changes, where the covering node of its table holds no route."/>
  <known scenario="rfc6811/limits/whole-family/ipv4" under-test="target" finding="crash"
         subject="target"
         reason="With a ROA of length 0, it crashes on an assertion in RTRlib as it validates a route."/>
  <known scenario="rfc6811/limits/whole-family/ipv6" under-test="target" finding="crash"
         subject="target"
         reason="With a ROA of length 0, it crashes on an assertion in RTRlib as it validates a route."/>
  <known scenario="rfc6811/origin-as" under-test="target" check="12"
         subject="at target, from customer  198.18.1.0/24"
         observed="origin not-found"
         reason="A covered route whose path ends in an AS_SET is NotFound, not Invalid."/>
  <known scenario="rfc6811/origin-as" under-test="target" check="13"
         subject="at target, from customer  198.18.49.0/24"
         observed="origin not-found"
         reason="A covered route whose path ends in an AS_SET is NotFound, not Invalid."/>
  <known scenario="rfc6811/origin-as" under-test="target" check="14"
         subject="at target, from customer  198.18.32.0/24"
         observed="origin not-found"
         reason="A covered route whose path ends in an AS_SET is NotFound, not Invalid."/>
  <known scenario="rfc7606/internal" under-test="target" check="2"
         subject="at target, with s1"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="On iBGP it resets the session for a malformed LOCAL_PREF, ORIGINATOR_ID or CLUSTER_LIST."/>
  <known scenario="rfc7606/internal" under-test="target" check="4"
         subject="at target, with s2"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="On iBGP it resets the session for a malformed LOCAL_PREF, ORIGINATOR_ID or CLUSTER_LIST."/>
  <known scenario="rfc7606/internal" under-test="target" check="6"
         subject="at target, with s3"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="On iBGP it resets the session for a malformed LOCAL_PREF, ORIGINATOR_ID or CLUSTER_LIST."/>
  <known scenario="rfc7606/internal" under-test="target" check="8"
         subject="at target, with s4"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="On iBGP it resets the session for a malformed LOCAL_PREF, ORIGINATOR_ID or CLUSTER_LIST."/>
  <known scenario="rfc7606/internal" under-test="target" finding="session"
         subject="at target, with s1"
         reason="On iBGP it resets the session for a malformed LOCAL_PREF, ORIGINATOR_ID or CLUSTER_LIST."/>
  <known scenario="rfc7606/internal" under-test="target" finding="session"
         subject="at target, with s2"
         reason="On iBGP it resets the session for a malformed LOCAL_PREF, ORIGINATOR_ID or CLUSTER_LIST."/>
  <known scenario="rfc7606/internal" under-test="target" finding="session"
         subject="at target, with s3"
         reason="On iBGP it resets the session for a malformed LOCAL_PREF, ORIGINATOR_ID or CLUSTER_LIST."/>
  <known scenario="rfc7606/internal" under-test="target" finding="session"
         subject="at target, with s4"
         reason="On iBGP it resets the session for a malformed LOCAL_PREF, ORIGINATOR_ID or CLUSTER_LIST."/>
  <known scenario="rfc7606/reset" under-test="target" check="4"
         subject="target -&gt; s4"
         observed="message none; the session is up"
         reason="It keeps the session after an UPDATE with a malformed attribute and no prefix."/>
  <known scenario="rfc7606/reset" under-test="target" check="5"
         subject="target -&gt; s5"
         observed="message none; the session is up"
         reason="After a malformed ORIGIN, it keeps the session though MP_UNREACH_NLRI is repeated."/>
  <known scenario="rfc7606/whole-update" under-test="target" check="3"
         subject="at target, with s3"
         observed="session down: target sent NOTIFICATION 3/10 (UPDATE Message Error)"
         reason="It resets the session when the attributes end in two spare octets."/>
  <known scenario="rfc7606/whole-update" under-test="target" finding="session"
         subject="at target, with s3"
         reason="It resets the session when the attributes end in two spare octets."/>
  <known scenario="rfc7606/withdraw/as-path-segment-type+other-family+attributes-reversed" under-test="target" check="1"
         reason="When a malformed attribute comes before MP_REACH_NLRI, it keeps the route that this should withdraw."/>
  <known scenario="rfc7606/withdraw/communities-length+other-family+attributes-reversed" under-test="target" check="1"
         reason="When a malformed attribute comes before MP_REACH_NLRI, it keeps the route that this should withdraw."/>
  <known scenario="rfc7606/withdraw/origin-length+other-family+attributes-reversed" under-test="target" check="1"
         reason="When a malformed attribute comes before MP_REACH_NLRI, it keeps the route that this should withdraw."/>
  <known scenario="rfc7606/withdraw/origin-value+other-family+attributes-reversed" under-test="target" check="1"
         reason="When a malformed attribute comes before MP_REACH_NLRI, it keeps the route that this should withdraw."/>
  <known scenario="rfc7607/as4-path" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route none"
         reason="It drops the route, where only the AS4_PATH with AS 0 is to be discarded."/>
  <known scenario="rfc8092/length+other-family+attributes-reversed" under-test="target" check="2"
         reason="When a malformed attribute comes before MP_REACH_NLRI, it keeps the route that this should withdraw."/>
  <known scenario="rfc8092/length+other-family+attributes-reversed" under-test="target" check="3"
         reason="When a malformed attribute comes before MP_REACH_NLRI, it keeps the route that this should withdraw."/>
  <known scenario="rfc8092/length+other-family+attributes-reversed" under-test="target" check="4"
         reason="When a malformed attribute comes before MP_REACH_NLRI, it keeps the route that this should withdraw."/>
  <known scenario="rfc8092/length+other-family+attributes-reversed" under-test="target" check="5"
         reason="When a malformed attribute comes before MP_REACH_NLRI, it keeps the route that this should withdraw."/>
  <known scenario="rfc8206/roas-for-both" under-test="ISP" check="4"
         subject="at ISP, from PE  203.0.113.0/24"
         observed="origin invalid"
         reason="It does not revalidate a route after a ROA changes, where the covering node of its table holds no route."/>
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
  <known scenario="rfc8654/at-4096" under-test="target" check="2"
         subject="target -&gt; receiver  198.18.2.0/24"
         observed="route present, with as-path 64500 64506"
         reason="It leaves the old route with a neighbour when the replacement is too large to send."/>
  <known scenario="rfc8654/one-sided" under-test="target" check="1"
         subject="target -&gt; classic  192.0.2.0/24"
         observed="route present, with as-path 64500 64497"
         reason="It leaves the old route with a neighbour when the replacement is too large to send."/>
  <known scenario="rfc8654/one-sided" under-test="target" check="2"
         subject="target -&gt; classic  2001:db8:1::/48"
         observed="route present, with as-path 64500 64497"
         reason="It leaves the old route with a neighbour when the replacement is too large to send."/>
  <known scenario="rfc8893/effective-origin/confederation" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route none"
         reason="At egress it validates the origin that it holds, not the one that a local AS, a confederation or the removal of private ASes leaves."/>
  <known scenario="rfc8893/effective-origin/confederation" under-test="target" check="2"
         subject="target -&gt; receiver  198.51.100.0/24"
         observed="route present, with as-path 64500"
         reason="At egress it validates the origin that it holds, not the one that a local AS, a confederation or the removal of private ASes leaves."/>
  <known scenario="rfc8893/effective-origin/confederation" under-test="target" check="3"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route none"
         reason="At egress it validates the origin that it holds, not the one that a local AS, a confederation or the removal of private ASes leaves."/>
  <known scenario="rfc8893/effective-origin/confederation" under-test="target" check="4"
         subject="target -&gt; receiver  2001:db8:2::/48"
         observed="route present, with as-path 64500"
         reason="At egress it validates the origin that it holds, not the one that a local AS, a confederation or the removal of private ASes leaves."/>
  <known scenario="rfc8893/effective-origin/local-as" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route none"
         reason="At egress it validates the origin that it holds, not the one that a local AS, a confederation or the removal of private ASes leaves."/>
  <known scenario="rfc8893/effective-origin/local-as" under-test="target" check="2"
         subject="target -&gt; receiver  198.51.100.0/24"
         observed="route present, with as-path 64510"
         reason="At egress it validates the origin that it holds, not the one that a local AS, a confederation or the removal of private ASes leaves."/>
  <known scenario="rfc8893/effective-origin/local-as" under-test="target" check="3"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route none"
         reason="At egress it validates the origin that it holds, not the one that a local AS, a confederation or the removal of private ASes leaves."/>
  <known scenario="rfc8893/effective-origin/local-as" under-test="target" check="4"
         subject="target -&gt; receiver  2001:db8:2::/48"
         observed="route present, with as-path 64510"
         reason="At egress it validates the origin that it holds, not the one that a local AS, a confederation or the removal of private ASes leaves."/>
  <known scenario="rfc8893/effective-origin/private-as" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route none"
         reason="At egress it validates the origin that it holds, not the one that a local AS, a confederation or the removal of private ASes leaves."/>
  <known scenario="rfc8893/effective-origin/private-as" under-test="target" check="2"
         subject="target -&gt; receiver  198.51.100.0/24"
         observed="route present, with as-path 64500"
         reason="At egress it validates the origin that it holds, not the one that a local AS, a confederation or the removal of private ASes leaves."/>
  <known scenario="rfc8893/effective-origin/private-as" under-test="target" check="3"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route none"
         reason="At egress it validates the origin that it holds, not the one that a local AS, a confederation or the removal of private ASes leaves."/>
  <known scenario="rfc8893/effective-origin/private-as" under-test="target" check="4"
         subject="target -&gt; receiver  2001:db8:2::/48"
         observed="route present, with as-path 64500"
         reason="At egress it validates the origin that it holds, not the one that a local AS, a confederation or the removal of private ASes leaves."/>
  <known scenario="rfc8893/export" under-test="target" check="7"
         subject="target -&gt; guarded  2001:db8:1::/48"
         observed="route none"
         reason="It does not revalidate a route after a ROA changes, as in rfc6811/changes."/>
  <known scenario="rfc8893/export" under-test="target" check="8"
         subject="target -&gt; guarded  203.0.113.0/24"
         observed="route present, with as-path 64500 64497 64496"
         reason="It does not revalidate a route after a ROA changes, as in rfc6811/changes."/>
  <known scenario="rfc9234/otc/malformed/long+other-family+attributes-reversed" under-test="target" check="1"
         reason="When a malformed attribute comes before MP_REACH_NLRI, it keeps the route that this should withdraw."/>
  <known scenario="rfc9234/otc/presented-as/confederation" under-test="target" check="1"
         subject="target -&gt; customer  192.0.2.0/24"
         observed="route present; otc 65001"
         reason="On leaving a confederation, OTC holds its Member-AS."/>
  <known scenario="rfc9234/otc/presented-as/local-as" under-test="target" check="1"
         subject="target -&gt; customer  192.0.2.0/24"
         observed="route present; otc 64500"
         reason="Under a local AS, OTC holds its global AS."/>
  <known scenario="rfc9234/roles/differing/right-second" under-test="target" check="1"
         subject="target -&gt; neighbour"
         observed="message none; the session is up"
         reason="It accepts an OPEN with two different roles if the last one fits."/>
  <known scenario="rfc9774/as-set" under-test="target" check="10"
         subject="at target, with internal"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="Set to refuse AS_SETs, it resets the session for one from inside its AS or confederation."/>
  <known scenario="rfc9774/as-set" under-test="target" finding="session"
         subject="at target, with internal"
         reason="Set to refuse AS_SETs, it resets the session for one from inside its AS or confederation."/>
  <known scenario="rfc9774/as-set+attributes-reversed" under-test="target" finding="crash"
         reason="Set to refuse AS_SETs, it crashes in aspath_check_as_sets when the attributes come in descending order."/>
  <known scenario="rfc9774/confed-set" under-test="target" check="2"
         subject="at target, with member"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="Set to refuse AS_SETs, it resets the session for one from inside its AS or confederation."/>
  <known scenario="rfc9774/confed-set" under-test="target" finding="session"
         subject="at target, with member"
         reason="Set to refuse AS_SETs, it resets the session for one from inside its AS or confederation."/>
  <known scenario="rtr/malformed/frame/cache-response-long" under-test="target" check="4"
         subject="target -&gt; cache"
         observed="quotes an Error Report that quotes what the cache never sent"
         reason="Its Error Report for a wrong length quotes octets that it was never sent."/>
  <known scenario="rtr/malformed/frame/end-of-data-long" under-test="target" check="4"
         subject="target -&gt; cache"
         observed="quotes an Error Report that quotes what the cache never sent"
         reason="Its Error Report for a wrong length quotes octets that it was never sent."/>
  <known scenario="rtr/malformed/frame/end-of-data-short" under-test="target" check="4"
         subject="target -&gt; cache"
         observed="quotes an Error Report that quotes what the cache never sent"
         reason="Its Error Report for a wrong length quotes octets that it was never sent."/>
  <known scenario="rtr/malformed/other/cache-reset-long" under-test="target" check="4"
         subject="target -&gt; cache"
         observed="quotes an Error Report that quotes what the cache never sent"
         reason="Its Error Report for a wrong length quotes octets that it was never sent."/>
  <known scenario="rtr/malformed/other/router-key-short" under-test="target" check="4"
         subject="target -&gt; cache"
         observed="quotes an Error Report that quotes what the cache never sent"
         reason="Its Error Report for a wrong length quotes octets that it was never sent."/>
  <known scenario="rtr/malformed/other/serial-notify-long" under-test="target" check="4"
         subject="target -&gt; cache"
         observed="quotes an Error Report that quotes what the cache never sent"
         reason="Its Error Report for a wrong length quotes octets that it was never sent."/>
  <known scenario="rtr/malformed/other/serial-notify-short" under-test="target" check="4"
         subject="target -&gt; cache"
         observed="quotes an Error Report that quotes what the cache never sent"
         reason="Its Error Report for a wrong length quotes octets that it was never sent."/>
  <known scenario="rtr/malformed/prefix/ipv4-long" under-test="target" check="4"
         subject="target -&gt; cache"
         observed="quotes an Error Report that quotes what the cache never sent"
         reason="Its Error Report for a wrong length quotes octets that it was never sent."/>
  <known scenario="rtr/malformed/prefix/ipv6-long" under-test="target" check="4"
         subject="target -&gt; cache"
         observed="quotes an Error Report that quotes what the cache never sent"
         reason="Its Error Report for a wrong length quotes octets that it was never sent."/>
  <known scenario="rtr/malformed/prefix/ipv6-short" under-test="target" check="4"
         subject="target -&gt; cache"
         observed="quotes an Error Report that quotes what the cache never sent"
         reason="Its Error Report for a wrong length quotes octets that it was never sent."/>
  <known scenario="rtr/malformed/roa/ipv4-max-33" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin valid"
         reason="It uses a ROA whose lengths are impossible."/>
  <known scenario="rtr/malformed/roa/ipv4-max-below-length" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin invalid"
         reason="It uses a ROA whose lengths are impossible."/>
  <known scenario="rtr/malformed/roa/ipv6-max-129" under-test="target" check="1"
         subject="at target, from sender  2001:db8::/32"
         observed="origin valid"
         reason="It uses a ROA whose lengths are impossible."/>
  <known scenario="rtr/records/spare-flags-1/roa" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not-found"
         reason="It refuses a Prefix PDU whose unused flags are set."/>
  <known scenario="rtr/records/spare-flags-1/roa" under-test="target" check="2"
         subject="at target, from sender  2001:db8::/32"
         observed="origin not-found"
         reason="It refuses a Prefix PDU whose unused flags are set."/>
  <known scenario="rtr/records/spare-flags-1/roa" under-test="target" check="5"
         subject="target -&gt; cache"
         observed="Error Report 0"
         reason="It refuses a Prefix PDU whose unused flags are set."/>
  <known scenario="rtr/sequence/out-of-turn/cache-reset-in-response" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after it has reported a PDU out of turn."/>
  <known scenario="rtr/sequence/out-of-turn/second-cache-response" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after it has reported a PDU out of turn."/>
  <known scenario="rtr/sequence/session-id/serial-notify" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It overlooks another Session ID in a Serial Notify."/>
  <known scenario="rtr/sequence/session-id/serial-notify" under-test="target" check="2"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin valid"
         reason="It overlooks another Session ID in a Serial Notify."/>
  <known scenario="rtr/sequence/session-id/version-0" under-test="target" check="2"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin valid"
         reason="It keeps the cache&#39;s records after a Session ID mismatch."/>
  <known scenario="rtr/session-id" under-test="target" check="3"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin invalid"
         reason="It keeps the cache&#39;s records after a Session ID mismatch."/>
  <known scenario="rtr/time/late/down" under-test="target" check="2"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not shown: the route has no such tag"
         reason="Routes that came before its first RPKI data get no state when the data come."/>
  <known scenario="rtr/time/late/down" under-test="target" check="3"
         subject="at target, from sender  2001:db8::/32"
         observed="origin not shown: the route has no such tag"
         reason="Routes that came before its first RPKI data get no state when the data come."/>
  <known scenario="rtr/time/late/no-data" under-test="target" check="2"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not shown: the route has no such tag"
         reason="Routes that came before its first RPKI data get no state when the data come."/>
  <known scenario="rtr/time/late/no-data" under-test="target" check="3"
         subject="at target, from sender  2001:db8::/32"
         observed="origin not shown: the route has no such tag"
         reason="Routes that came before its first RPKI data get no state when the data come."/>
  <known scenario="rtr/time/late/silent" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not shown: the route has no such tag"
         reason="Routes that came before its first RPKI data get no state when the data come."/>
  <known scenario="rtr/time/late/silent" under-test="target" check="2"
         subject="at target, from sender  2001:db8::/32"
         observed="origin not shown: the route has no such tag"
         reason="Routes that came before its first RPKI data get no state when the data come."/>
  <known scenario="rtr/version/changed/cache-reset" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session when an answer starts with a PDU of another version."/>
  <known scenario="rtr/version/changed/cache-response" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session when an answer starts with a PDU of another version."/>
  <known scenario="rtr/version/changed/error-report" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session when an answer starts with a PDU of another version."/>
  <known scenario="rtr/version/early-notify" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report 8; session dropped"
         reason="It answers a Serial Notify that comes before the version is agreed with Error Report 8."/>
  <known scenario="rtr/version/early-notify" under-test="target" check="2"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not shown: the route has no such tag"
         reason="It answers a Serial Notify that comes before the version is agreed with Error Report 8."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="7"
         subject="target -&gt; receiver  198.18.1.0/24"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="8"
         subject="target -&gt; receiver  198.18.2.0/24"
         observed="route present; as-path 64500 64498 64498 64496"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="9"
         subject="target -&gt; receiver  198.18.3.0/24"
         observed="route present; as-path 64500 64501 64501 64501 64496"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="10"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="11"
         subject="target -&gt; receiver  2001:db8:2::/48"
         observed="route present; as-path 64500 64498 64498 64496"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="12"
         subject="target -&gt; receiver  2001:db8:3::/48"
         observed="route present; as-path 64500 64501 64501 64501 64496"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="19"
         subject="target -&gt; receiver  198.18.1.0/24"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="20"
         subject="target -&gt; receiver  198.18.2.0/24"
         observed="route present; as-path 64500 64498 64498 64496"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="21"
         subject="target -&gt; receiver  198.18.3.0/24"
         observed="route present; as-path 64500 64501 64501 64501 64496"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="22"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="23"
         subject="target -&gt; receiver  2001:db8:2::/48"
         observed="route present; as-path 64500 64498 64498 64496"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="24"
         subject="target -&gt; receiver  2001:db8:3::/48"
         observed="route present; as-path 64500 64501 64501 64501 64496"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="25"
         subject="target -&gt; receiver  198.18.3.0/24"
         observed="route present; as-path 64500 64501 64501 64501 64496"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/cache-reset/origin" under-test="target" check="2"
         subject="at target, from sender  198.18.1.0/26"
         observed="origin valid"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/cache-reset/origin" under-test="target" check="4"
         subject="at target, from sender  198.18.2.0/26"
         observed="origin valid"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/cache-reset/origin" under-test="target" check="8"
         subject="at target, from sender  198.18.4.0/26"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/late-neighbour/origin" under-test="target" check="3"
         subject="target -&gt; receiver  198.18.3.0/24"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/late-neighbour/origin" under-test="target" check="7"
         subject="target -&gt; receiver  2001:db8:3::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="1"
         subject="target -&gt; receiver  2001:db8:100::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="2"
         subject="target -&gt; receiver  2001:db8:157::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="3"
         subject="target -&gt; receiver  2001:db8:199::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="4"
         subject="target -&gt; receiver  2001:db8:200::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="5"
         subject="target -&gt; receiver  2001:db8:257::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="6"
         subject="target -&gt; receiver  2001:db8:299::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="7"
         subject="target -&gt; receiver  2001:db8:300::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="8"
         subject="target -&gt; receiver  2001:db8:357::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="9"
         subject="target -&gt; receiver  2001:db8:399::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/not-revived/origin" under-test="target" check="9"
         subject="target -&gt; receiver  198.18.9.0/24"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/not-revived/origin" under-test="target" check="18"
         subject="target -&gt; receiver  2001:db8:9::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="1"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="2"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="3"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="4"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="5"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="6"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="7"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="8"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="9"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="10"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="11"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="12"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="13"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="14"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="15"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="16"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="17"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="18"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="19"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="20"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="21"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="22"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="23"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="24"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="25"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="26"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="27"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="28"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="29"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="30"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="31"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="32"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="33"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="34"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="35"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="36"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="37"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="38"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="39"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="40"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="41"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="42"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="43"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="44"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="45"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="46"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="47"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="48"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="49"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="50"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="51"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="52"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="53"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="54"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="61"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="62"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="63"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="64"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="65"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="66"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/nested" under-test="target" check="2"
         subject="at target, from sender  198.18.143.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/nested" under-test="target" check="3"
         subject="at target, from sender  198.18.0.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/nested" under-test="target" check="4"
         subject="at target, from sender  198.18.143.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/nested" under-test="target" check="6"
         subject="at target, from sender  198.18.143.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/nested" under-test="target" check="7"
         subject="at target, from sender  198.18.0.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/nested" under-test="target" check="8"
         subject="at target, from sender  198.18.143.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/nested" under-test="target" check="10"
         subject="at target, from sender  198.18.143.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/nested" under-test="target" check="14"
         subject="at target, from sender  2001:db8:8fff::/48"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/nested" under-test="target" check="15"
         subject="at target, from sender  2001:db8::/48"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/nested" under-test="target" check="16"
         subject="at target, from sender  2001:db8:8fff::/48"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/nested" under-test="target" check="18"
         subject="at target, from sender  2001:db8:8fff::/48"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/nested" under-test="target" check="19"
         subject="at target, from sender  2001:db8::/48"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/nested" under-test="target" check="20"
         subject="at target, from sender  2001:db8:8fff::/48"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/nested" under-test="target" check="22"
         subject="at target, from sender  2001:db8:8fff::/48"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes, as in rfc6811/changes."/>
  <known scenario="state/origin/one-origin-twice/ipv4" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with as-path 64500 64497 64601"
         reason="It does not revalidate a route after a ROA changes, where the covering node of its table holds no route."/>
  <known scenario="state/origin/one-origin-twice/ipv6" under-test="target" check="1"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route present, with as-path 64500 64497 64601"
         reason="It does not revalidate a route after a ROA changes, where the covering node of its table holds no route."/>
  <known scenario="state/unusable/malformed+attributes-reversed" under-test="target" check="9"
         reason="When a malformed attribute comes before MP_REACH_NLRI, it keeps the route that this should withdraw."/>
  <known scenario="state/unusable/malformed+attributes-reversed" under-test="target" check="22"
         reason="When a malformed attribute comes before MP_REACH_NLRI, it keeps the route that this should withdraw."/>
  <known scenario="state/unusable/malformed+attributes-reversed" under-test="target" check="31"
         reason="When a malformed attribute comes before MP_REACH_NLRI, it keeps the route that this should withdraw."/>
  <unsupported scenario="aspa/changes/added-and-withdrawn" under-test="target"/>
  <unsupported scenario="aspa/changes/provider-moved" under-test="target"/>
  <unsupported scenario="aspa/changes/provider-removed" under-test="target"/>
  <unsupported scenario="aspa/changes/rejected-comes-back" under-test="target"/>
  <unsupported scenario="aspa/empty-path/customer" under-test="target"/>
  <unsupported scenario="aspa/empty-path/route-server" under-test="target"/>
  <unsupported scenario="aspa/first-as-whole" under-test="target"/>
  <unsupported scenario="aspa/first-as/client" under-test="target"/>
  <unsupported scenario="aspa/first-as/customer" under-test="target"/>
  <unsupported scenario="aspa/first-as/provider" under-test="target"/>
  <unsupported scenario="aspa/leak/forged-origin" under-test="target"/>
  <unsupported scenario="aspa/leak/from-above" under-test="verifier"/>
  <unsupported scenario="aspa/leak/hairpin" under-test="verifier"/>
  <unsupported scenario="aspa/leak/shorter-than-the-truth" under-test="verifier"/>
  <unsupported scenario="aspa/leak/signed" under-test="verifier"/>
  <unsupported scenario="aspa/leak/types/1-hairpin" under-test="verifier"/>
  <unsupported scenario="aspa/leak/types/2-lateral" under-test="verifier"/>
  <unsupported scenario="aspa/leak/types/3-provider-to-peer" under-test="verifier"/>
  <unsupported scenario="aspa/leak/types/4-peer-to-provider" under-test="verifier"/>
  <unsupported scenario="aspa/limits/long-paths/downstream" under-test="target"/>
  <unsupported scenario="aspa/limits/long-paths/upstream" under-test="target"/>
  <unsupported scenario="aspa/limits/look-alike-ases" under-test="target"/>
  <unsupported scenario="aspa/limits/providers" under-test="target"/>
  <unsupported scenario="aspa/limits/repeats" under-test="target"/>
  <unsupported scenario="aspa/migration" under-test="legacy-peer"/>
  <unsupported scenario="aspa/migration" under-test="upstream"/>
  <unsupported scenario="aspa/multicast" under-test="target"/>
  <unsupported scenario="aspa/not-in-ibgp" under-test="target"/>
  <unsupported scenario="aspa/sweep/downstream" under-test="target"/>
  <unsupported scenario="aspa/sweep/upstream" under-test="target"/>
  <unsupported scenario="aspa/unknown-in-a-tie" under-test="target"/>
  <unsupported scenario="aspa/verdicts/as-set-anywhere" under-test="target"/>
  <unsupported scenario="aspa/verdicts/as-set/255-members" under-test="target"/>
  <unsupported scenario="aspa/verdicts/as-set/one-member" under-test="target"/>
  <unsupported scenario="aspa/verdicts/as-zero" under-test="target"/>
  <unsupported scenario="aspa/verdicts/as4-path" under-test="target"/>
  <unsupported scenario="aspa/verdicts/by-direction" under-test="verifier"/>
  <unsupported scenario="aspa/verdicts/downstream" under-test="target"/>
  <unsupported scenario="aspa/verdicts/each-neighbour" under-test="target"/>
  <unsupported scenario="aspa/verdicts/hidden-as" under-test="target"/>
  <unsupported scenario="aspa/verdicts/many-providers" under-test="target"/>
  <unsupported scenario="aspa/verdicts/mutual-transit/downstream" under-test="target"/>
  <unsupported scenario="aspa/verdicts/mutual-transit/upstream" under-test="target"/>
  <unsupported scenario="aspa/verdicts/no-aspas/customer" under-test="target"/>
  <unsupported scenario="aspa/verdicts/no-aspas/provider" under-test="target"/>
  <unsupported scenario="aspa/verdicts/partial-deployment" under-test="target"/>
  <unsupported scenario="aspa/verdicts/prepends" under-test="target"/>
  <unsupported scenario="aspa/verdicts/ramps-meet-at-peering" under-test="target"/>
  <unsupported scenario="aspa/verdicts/route-server/not-transparent" under-test="target"/>
  <unsupported scenario="aspa/verdicts/route-server/transparent" under-test="target"/>
  <unsupported scenario="aspa/verdicts/upstream/client" under-test="target"/>
  <unsupported scenario="aspa/verdicts/upstream/customer" under-test="target"/>
  <unsupported scenario="aspa/verdicts/upstream/peer" under-test="target"/>
  <unsupported scenario="aspa/with-roles/peer" under-test="target"/>
  <unsupported scenario="aspa/with-roles/provider" under-test="target"/>
  <unsupported scenario="incidents/2017-google" under-test="AS1103"/>
  <unsupported scenario="incidents/2019-safe-host" under-test="China-Telecom"/>
  <unsupported scenario="incidents/2019-verizon" under-test="Verizon"/>
  <unsupported scenario="pairs/confederation-prepend/signed" under-test="target"/>
  <unsupported scenario="pairs/confederation-reflector/signed" under-test="target"/>
  <unsupported scenario="pairs/confederation-route-server/signed" under-test="target"/>
  <unsupported scenario="pairs/confederation-validation/aspa" under-test="target"/>
  <unsupported scenario="pairs/confederation-validation/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-confederation/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-prepend/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-reflector/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-route-server/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-validation/aspa" under-test="target"/>
  <unsupported scenario="pairs/migration-validation/aspa-both-shown" under-test="target"/>
  <unsupported scenario="pairs/migration-validation/signed" under-test="target"/>
  <unsupported scenario="pairs/neighbours/aspa-direction" under-test="target"/>
  <unsupported scenario="pairs/neighbours/bgpsec" under-test="target"/>
  <unsupported scenario="pairs/neighbours/dual-as" under-test="target"/>
  <unsupported scenario="pairs/neighbours/first-as" under-test="target"/>
  <unsupported scenario="pairs/neighbours/local-as/signed" under-test="target"/>
  <unsupported scenario="pairs/neighbours/pcount-zero/configured" under-test="target"/>
  <unsupported scenario="pairs/neighbours/pcount-zero/route-server" under-test="target"/>
  <unsupported scenario="pairs/neighbours/prepend/signed" under-test="target"/>
  <unsupported scenario="pairs/neighbours/transparent/signed" under-test="target"/>
  <unsupported scenario="pairs/prepend-two-octet/signed" under-test="target"/>
  <unsupported scenario="pairs/prepend-validation/aspa" under-test="target"/>
  <unsupported scenario="pairs/prepend-validation/signed" under-test="target"/>
  <unsupported scenario="pairs/reflector-two-octet/signed" under-test="target"/>
  <unsupported scenario="pairs/reflector-validation/aspa" under-test="target"/>
  <unsupported scenario="pairs/reflector-validation/signed" under-test="target"/>
  <unsupported scenario="pairs/roles-bgpsec" under-test="target"/>
  <unsupported scenario="pairs/route-server-client-validation/signed" under-test="target"/>
  <unsupported scenario="pairs/route-server-reflector/signed" under-test="target"/>
  <unsupported scenario="pairs/route-server-two-octet/signed" under-test="target"/>
  <unsupported scenario="pairs/route-server-validation/aspa" under-test="target"/>
  <unsupported scenario="pairs/route-server-validation/signed" under-test="target"/>
  <unsupported scenario="pairs/two-octet-validation/aspa" under-test="target"/>
  <unsupported scenario="pairs/verdicts-apart/all-but-bgpsec" under-test="target"/>
  <unsupported scenario="pairs/verdicts-apart/aspa" under-test="target"/>
  <unsupported scenario="pairs/verdicts-apart/bgpsec" under-test="target"/>
  <unsupported scenario="pairs/verdicts-apart/origin" under-test="target"/>
  <unsupported scenario="pairs/verdicts-changing/plain" under-test="target"/>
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
  <unsupported scenario="rfc4724/judged-while-stale/aspa" under-test="target"/>
  <unsupported scenario="rfc4724/stale-after-rpki-change/aspa" under-test="target"/>
  <unsupported scenario="rfc6793/verdicts/aspa" under-test="target"/>
  <unsupported scenario="rfc7705/dual-as/customer-has-moved" under-test="PE"/>
  <unsupported scenario="rfc7705/ibgp-global-first" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp-other-refusal" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp-routes/either-as" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp/either-as-new-neighbour" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp/either-as-old-neighbour" under-test="target"/>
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
  <unsupported scenario="rfc9324/no-refresh/aspa" under-test="target"/>
  <unsupported scenario="rtr/aspa-providers/as-zero-alone" under-test="target"/>
  <unsupported scenario="rtr/aspa-providers/no-providers" under-test="target"/>
  <unsupported scenario="rtr/bad-pdu/unknown-type" under-test="target"/>
  <unsupported scenario="rtr/flush" under-test="target"/>
  <unsupported scenario="rtr/malformed/aspa/part-of-an-as" under-test="target"/>
  <unsupported scenario="rtr/malformed/aspa/withdrawal-with-providers" under-test="target"/>
  <unsupported scenario="rtr/malformed/error-code" under-test="target"/>
  <unsupported scenario="rtr/malformed/other/aspa-short" under-test="target"/>
  <unsupported scenario="rtr/records/duplicate/key" under-test="target"/>
  <unsupported scenario="rtr/records/largest-aspa" under-test="target"/>
  <unsupported scenario="rtr/records/one-response/key" under-test="target"/>
  <unsupported scenario="rtr/records/replaced-aspa" under-test="target"/>
  <unsupported scenario="rtr/records/reserved/aspa" under-test="target"/>
  <unsupported scenario="rtr/records/reserved/key" under-test="target"/>
  <unsupported scenario="rtr/records/spare-flags" under-test="target"/>
  <unsupported scenario="rtr/records/spare-flags-1/key" under-test="target"/>
  <unsupported scenario="rtr/records/there-and-back/aspa" under-test="target"/>
  <unsupported scenario="rtr/records/there-and-back/key" under-test="target"/>
  <unsupported scenario="rtr/records/unknown-withdrawal/other-customer" under-test="target"/>
  <unsupported scenario="rtr/records/unknown-withdrawal/other-public-key" under-test="target"/>
  <unsupported scenario="rtr/time/after-error/key" under-test="target"/>
  <unsupported scenario="rtr/time/after-error/roa-and-aspa" under-test="target"/>
  <unsupported scenario="rtr/time/expiry/down" under-test="target"/>
  <unsupported scenario="rtr/time/expiry/silent" under-test="target"/>
  <unsupported scenario="rtr/time/expiry/up" under-test="target"/>
  <unsupported scenario="rtr/time/farewell/restart" under-test="target"/>
  <unsupported scenario="rtr/time/farewell/shutdown" under-test="target"/>
  <unsupported scenario="rtr/time/reset/aspa" under-test="target"/>
  <unsupported scenario="rtr/time/reset/key" under-test="target"/>
  <unsupported scenario="rtr/time/restart/aspa" under-test="target"/>
  <unsupported scenario="rtr/time/unfinished" under-test="target"/>
  <unsupported scenario="rtr/version/after-downgrade" under-test="target"/>
  <unsupported scenario="rtr/version/newer-pdu/aspa-in-1" under-test="target"/>
  <unsupported scenario="rtr/version/newer-pdu/version-1-in-0" under-test="target"/>
  <unsupported scenario="rtr/versions/2" under-test="target"/>
  <unsupported scenario="state/aspa/down-ramp" under-test="target"/>
  <unsupported scenario="state/aspa/each-hop" under-test="target"/>
  <unsupported scenario="state/aspa/exemptions" under-test="target"/>
  <unsupported scenario="state/aspa/replacement" under-test="target"/>
  <unsupported scenario="state/aspa/same-path" under-test="target"/>
  <unsupported scenario="state/aspa/several-at-once" under-test="target"/>
  <unsupported scenario="state/back-and-forth/aspa" under-test="target"/>
  <unsupported scenario="state/cache-reset/aspa" under-test="target"/>
  <unsupported scenario="state/late-neighbour/aspa" under-test="target"/>
  <unsupported scenario="state/many-routes/aspa" under-test="target"/>
  <unsupported scenario="state/not-revived/aspa" under-test="target"/>
  <unsupported scenario="state/same-signatures" under-test="target"/>
  <unsupported scenario="state/two-faults" under-test="target"/>
  <unsupported scenario="state/unusable/aspa" under-test="target"/>
  <unsupported scenario="state/unusable/first-as" under-test="target"/>
</baseline>
