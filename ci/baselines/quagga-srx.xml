<?xml version="1.0" encoding="UTF-8"?>
<baseline format="1" target="quagga-srx" suite="2">
  <known scenario="profiles/aspa-11/by-family" under-test="target" finding="silence"
         subject="target -&gt; observer of target"
         reason="An IPv6 marker does not come through while ASPA is on. The cause is not known."/>
  <known scenario="profiles/aspa-11/route-server" under-test="target" check="1"
         subject="at target, from neighbour  192.0.2.0/24"
         observed="aspa not shown: the route was dropped"
         reason="It cannot be told that a neighbour is a route server, so that AS stays in the path that it verifies."/>
  <known scenario="profiles/aspa-11/sweep" under-test="target" finding="crash"
         subject="target"
         reason="srx_server crashes as it loads these ASPAs. The cause is not known."/>
  <known scenario="profiles/aspa-11/sweep-upstream" under-test="target" finding="crash"
         subject="target"
         reason="srx_server crashes as it loads these ASPAs. The cause is not known."/>
  <known scenario="rfc6811/limits/long-path" under-test="target" finding="crash"
         subject="target"
         reason="It crashes as it validates a path of over 255 ASes."/>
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
  <known scenario="rfc7606/duplicate" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/1 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/duplicate" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/overrun" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/overrun" under-test="target" finding="session"
         subject="at target, with sender"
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
  <known scenario="rfc7606/withdraw/communities-length" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/9 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/communities-length" under-test="target" finding="session"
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
  <known scenario="rfc7606/withdraw/origin-value" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/6 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
  <known scenario="rfc7606/withdraw/origin-value" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw, or for a repeated attribute to be discarded."/>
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
  <known scenario="rfc8205/2/combinations/none" under-test="target" check="3"
         subject="target -&gt; neighbour  198.51.100.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/2/combinations/none" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; neighbour"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/2/combinations/r4" under-test="target" check="4"
         subject="target -&gt; neighbour  2001:db8:2::/48"
         observed="route present; signatures valid"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/r4" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/r6" under-test="target" check="3"
         subject="target -&gt; neighbour  198.51.100.0/24"
         observed="route present; signatures valid"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/r6" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s4" under-test="target" check="3"
         subject="target -&gt; neighbour  198.51.100.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/2/combinations/s4" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; neighbour"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/2/combinations/s4-r4" under-test="target" check="4"
         subject="target -&gt; neighbour  2001:db8:2::/48"
         observed="route present; signatures valid"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s4-r4" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s4-r6" under-test="target" check="3"
         subject="target -&gt; neighbour  198.51.100.0/24"
         observed="route present; signatures valid"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s4-r6" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s4-s6" under-test="target" check="3"
         subject="target -&gt; neighbour  198.51.100.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/2/combinations/s4-s6" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; neighbour"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/2/combinations/s4-s6-r4" under-test="target" check="4"
         subject="target -&gt; neighbour  2001:db8:2::/48"
         observed="route present; signatures valid"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s4-s6-r4" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s4-s6-r6" under-test="target" check="3"
         subject="target -&gt; neighbour  198.51.100.0/24"
         observed="route present; signatures valid"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s4-s6-r6" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s6" under-test="target" check="3"
         subject="target -&gt; neighbour  198.51.100.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/2/combinations/s6" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; neighbour"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/2/combinations/s6-r4" under-test="target" check="4"
         subject="target -&gt; neighbour  2001:db8:2::/48"
         observed="route present; signatures valid"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s6-r4" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s6-r6" under-test="target" check="3"
         subject="target -&gt; neighbour  198.51.100.0/24"
         observed="route present; signatures valid"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s6-r6" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/odd-capability/two-octet-neighbour" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present; as-path 64500 64497; signatures valid"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/odd-capability/two-octet-neighbour" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; receiver"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/odd-capability/unassigned-bits" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/2/odd-capability/unassigned-bits" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; receiver"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/2/odd-capability/unknown-afi" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present; as-path 64500 64497; signatures valid"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/odd-capability/unknown-afi" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; receiver"
         reason="It sends BGPsec_PATH where that was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/odd-capability/version-1" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/2/odd-capability/version-1" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; receiver"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/2/offer/receive-only" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; neighbour"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/2/own-direction" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/2/own-direction" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; receiver"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/blocks/one-unknown/first" under-test="target" finding="crash"
         subject="target"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8205/4/blocks/one-unknown/second" under-test="target" finding="crash"
         subject="target"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8205/4/blocks/only-unknown" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; observer of target"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8205/4/blocks/only-unknown" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; receiver"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8205/4/blocks/only-unknown" under-test="target" finding="session"
         subject="target -&gt; observer of target"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8205/4/check-before-rebuild" under-test="target" finding="crash"
         subject="target"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/4/check-before-rebuild" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; receiver"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/confederation/from-inside" under-test="border" finding="rfc8205-4.2-segment-as"
         subject="border -&gt; sender"
         reason="Toward the outside of a confederation it signs as its Member-AS."/>
  <known scenario="rfc8205/4/confederation/from-inside" under-test="border" finding="silence"
         subject="border -&gt; inner"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8205/4/confederation/from-inside" under-test="exit" check="1"
         subject="exit -&gt; inner  192.0.2.0/24"
         observed="route present; secure-path (65002*0); signatures valid"
         reason="It gives its own segment pCount 0 toward another Member-AS."/>
  <known scenario="rfc8205/4/confederation/from-inside" under-test="exit" check="2"
         subject="inner -&gt; border  192.0.2.0/24"
         observed="route none"
         reason="It gives its own segment pCount 0 toward another Member-AS."/>
  <known scenario="rfc8205/4/confederation/from-inside" under-test="exit" check="3"
         subject="border -&gt; sender  192.0.2.0/24"
         observed="route none"
         reason="It gives its own segment pCount 0 toward another Member-AS."/>
  <known scenario="rfc8205/4/confederation/from-inside" under-test="exit" finding="rfc8205-4.2-no-pcount-zero"
         subject="exit -&gt; inner"
         reason="It gives its own segment pCount 0 toward another Member-AS."/>
  <known scenario="rfc8205/4/confederation/from-inside" under-test="exit" finding="rfc8205-4.2-segment-as"
         subject="exit -&gt; observer of exit"
         reason="Toward the outside of a confederation it signs as its Member-AS."/>
  <known scenario="rfc8205/4/confederation/from-inside" under-test="exit" finding="rfc8205-4.2-segment-as"
         subject="exit -&gt; receiver"
         reason="Toward the outside of a confederation it signs as its Member-AS."/>
  <known scenario="rfc8205/4/confederation/from-inside" under-test="inner" finding="rfc8205-4.2-no-pcount-zero"
         subject="inner -&gt; exit"
         reason="It gives its own segment pCount 0 toward another Member-AS."/>
  <known scenario="rfc8205/4/confederation/from-inside" under-test="inner" finding="silence"
         subject="inner -&gt; border"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8205/4/confederation/plain-member" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; outside"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/confederation/plain-member" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; plain"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/confederation/plain-member" under-test="target" finding="rfc8205-4.2-no-pcount-zero"
         subject="target -&gt; member"
         reason="It gives its own segment pCount 0 toward another Member-AS."/>
  <known scenario="rfc8205/4/confederation/plain-member" under-test="target" finding="session"
         subject="at target, with member"
         reason="It rebuilds a member's flagged segments as an AS_SEQUENCE, and then resets the session over that path."/>
  <known scenario="rfc8205/4/confederation/through" under-test="border" finding="rfc8205-4.2-segment-as"
         subject="border -&gt; sender"
         reason="Toward the outside of a confederation it signs as its Member-AS."/>
  <known scenario="rfc8205/4/confederation/through" under-test="border" finding="silence"
         subject="border -&gt; inner"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8205/4/confederation/through" under-test="exit" finding="rfc8205-4.2-no-pcount-zero"
         subject="exit -&gt; inner"
         reason="It gives its own segment pCount 0 toward another Member-AS."/>
  <known scenario="rfc8205/4/confederation/through" under-test="exit" finding="rfc8205-4.2-segment-as"
         subject="exit -&gt; receiver"
         reason="Toward the outside of a confederation it signs as its Member-AS."/>
  <known scenario="rfc8205/4/confederation/through" under-test="exit" finding="session"
         subject="at exit, with inner"
         reason="It rebuilds a member's flagged segments as an AS_SEQUENCE, and then resets the session over that path."/>
  <known scenario="rfc8205/4/confederation/through" under-test="inner" finding="rfc8205-4.2-no-pcount-zero"
         subject="inner -&gt; exit"
         reason="It gives its own segment pCount 0 toward another Member-AS."/>
  <known scenario="rfc8205/4/confederation/through" under-test="inner" finding="silence"
         subject="inner -&gt; border"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8205/4/ibgp/originate" under-test="ingress" finding="silence"
         subject="ingress -&gt; egress"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8205/4/ibgp/plain-neighbour" under-test="ingress" check="1"
         subject="ingress -&gt; egress  192.0.2.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/ibgp/plain-neighbour" under-test="ingress" finding="rfc4271-4-well-formed"
         subject="ingress -&gt; egress"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/ibgp/sign-origin/empty-as-path" under-test="egress" finding="silence"
         subject="egress -&gt; ingress"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8205/4/ibgp/sign-origin/no-as-path" under-test="egress" finding="silence"
         subject="egress -&gt; ingress"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8205/4/ibgp/signed-at-egress" under-test="egress" finding="silence"
         subject="egress -&gt; ingress"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8205/4/ibgp/unchanged" under-test="ingress" finding="silence"
         subject="ingress -&gt; egress"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8205/4/message-size/4096" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, malformed: an attribute runs past the Total Attribute Length"
         reason="It sends a malformed UPDATE when the signed route no longer fits 4,096 octets."/>
  <known scenario="rfc8205/4/message-size/4096" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; receiver"
         reason="It sends a malformed UPDATE when the signed route no longer fits 4,096 octets."/>
  <known scenario="rfc8205/4/plain-island" under-test="before" check="2"
         subject="before -&gt; island  192.0.2.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/plain-island" under-test="before" check="3"
         subject="behind -&gt; receiver  192.0.2.0/24"
         observed="route none"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/plain-island" under-test="before" finding="rfc4271-4-well-formed"
         subject="before -&gt; island"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/plain-island" under-test="behind" finding="rfc4271-4-well-formed"
         subject="behind -&gt; island"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/rebuild/four-octet" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/rebuild/four-octet" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; receiver"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/rebuild/hidden-as" under-test="target" finding="crash"
         subject="target"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/4/rebuild/hidden-as" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; receiver"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/rebuild/pcount-sum-over-255" under-test="target" finding="crash"
         subject="target"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/4/rebuild/pcount-sum-over-255" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; receiver"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/rebuild/prepends" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/rebuild/prepends" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; receiver"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/route-server/client" under-test="target" finding="crash"
         subject="target"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/4/route-server/server/not-transparent" under-test="server" check="2"
         subject="server -&gt; plain  192.0.2.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/route-server/server/not-transparent" under-test="server" finding="rfc4271-4-well-formed"
         subject="server -&gt; plain"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/route-server/server/transparent" under-test="server" check="1"
         subject="server -&gt; receiver  192.0.2.0/24"
         observed="route present; secure-path 64505 64497; signatures valid"
         reason="It has no setting to sign with pCount 0 as a transparent route server."/>
  <known scenario="rfc8205/4/route-server/server/transparent" under-test="server" check="2"
         subject="server -&gt; plain  192.0.2.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/route-server/server/transparent" under-test="server" finding="rfc4271-4-well-formed"
         subject="server -&gt; plain"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/5/bad-attribute/missing" under-test="target" finding="crash"
         subject="target"
         reason="It crashes on an eBGP route with neither AS_PATH nor BGPsec_PATH."/>
  <known scenario="rfc8205/5/bad-attribute/transitive" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with secure-path 64500 64497"
         reason="It accepts a BGPsec_PATH that is marked transitive."/>
  <known scenario="rfc8205/5/best-path/hidden-as-does-not" under-test="target" finding="crash"
         subject="target"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/best-path/sum-over-255" under-test="target" finding="crash"
         subject="target"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/confederation-flag" under-test="target" finding="rfc8205-4.2-no-pcount-zero"
         subject="target -&gt; member"
         reason="It gives its own segment pCount 0 toward another Member-AS."/>
  <known scenario="rfc8205/5/confederation-flag" under-test="target" finding="rfc8205-4.2-segment-as"
         subject="target -&gt; receiver"
         reason="Toward the outside of a confederation it signs as its Member-AS."/>
  <known scenario="rfc8205/5/confederation-flag" under-test="target" finding="session"
         subject="at target, with member"
         reason="It rebuilds a member's flagged segments as an AS_SEQUENCE, and then resets the session over that path."/>
  <known scenario="rfc8205/5/hidden-own-as" under-test="target" finding="crash"
         subject="target"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/malformed/as-path-beside" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/10 (UPDATE Message Error)"
         reason="It resets the session for an AS_PATH beside BGPsec_PATH, instead of treat-as-withdraw."/>
  <known scenario="rfc8205/5/malformed/as-path-beside" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session for an AS_PATH beside BGPsec_PATH, instead of treat-as-withdraw."/>
  <known scenario="rfc8205/5/malformed/confed-flag-newest" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with secure-path 64500 (64497) 64496"
         reason="It skips check 5: no Confed_Segment flag comes from outside."/>
  <known scenario="rfc8205/5/malformed/confed-flag-newest" under-test="target" check="3"
         subject="target -&gt; receiver  198.51.100.0/24"
         observed="route present, with secure-path 64500 (64497) 64496"
         reason="It skips check 5: no Confed_Segment flag comes from outside."/>
  <known scenario="rfc8205/5/malformed/confed-flag-newest" under-test="target" finding="rfc8205-4.3-leaving"
         subject="target -&gt; observer of target"
         reason="It skips check 5: no Confed_Segment flag comes from outside."/>
  <known scenario="rfc8205/5/malformed/confed-flag-newest" under-test="target" finding="rfc8205-4.3-leaving"
         subject="target -&gt; receiver"
         reason="It skips check 5: no Confed_Segment flag comes from outside."/>
  <known scenario="rfc8205/5/malformed/confed-flag-origin" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with secure-path 64500 64497 (64496)"
         reason="It skips check 5: no Confed_Segment flag comes from outside."/>
  <known scenario="rfc8205/5/malformed/confed-flag-origin" under-test="target" check="3"
         subject="target -&gt; receiver  198.51.100.0/24"
         observed="route present, with secure-path 64500 64497 (64496)"
         reason="It skips check 5: no Confed_Segment flag comes from outside."/>
  <known scenario="rfc8205/5/malformed/confed-flag-origin" under-test="target" finding="rfc8205-4.3-leaving"
         subject="target -&gt; observer of target"
         reason="It skips check 5: no Confed_Segment flag comes from outside."/>
  <known scenario="rfc8205/5/malformed/confed-flag-origin" under-test="target" finding="rfc8205-4.3-leaving"
         subject="target -&gt; receiver"
         reason="It skips check 5: no Confed_Segment flag comes from outside."/>
  <known scenario="rfc8205/5/malformed/not-the-neighbours-as" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with secure-path 64500 64511 64496"
         reason="It skips check 2: the newest segment is the neighbour's."/>
  <known scenario="rfc8205/5/malformed/not-the-neighbours-as" under-test="target" check="3"
         subject="target -&gt; receiver  198.51.100.0/24"
         observed="route present, with secure-path 64500 64511 64496"
         reason="It skips check 2: the newest segment is the neighbour's."/>
  <known scenario="rfc8205/5/malformed/pcount-zero" under-test="target" finding="crash"
         subject="target"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/trailing-bits" under-test="target" check="1"
         subject="at target, from sender  192.0.2.128/25"
         observed="bgpsec not shown: the route was dropped"
         reason="It hashes a prefix's trailing bits as they came."/>
  <known scenario="rfc8205/5/trailing-bits" under-test="target" check="2"
         subject="at target, from sender  198.51.100.128/25"
         observed="bgpsec otherwise: the route was kept"
         reason="It hashes a prefix's trailing bits as they came."/>
  <known scenario="rfc8205/5/trailing-bits" under-test="target" finding="rfc8205-4.2-signed-octets"
         subject="target -&gt; observer of target"
         reason="It hashes a prefix's trailing bits as they came."/>
  <known scenario="rfc8205/5/trailing-bits" under-test="target" finding="rfc8205-4.2-signed-octets"
         subject="target -&gt; receiver"
         reason="It hashes a prefix's trailing bits as they came."/>
  <known scenario="rfc8205/5/valid/ipv6" under-test="target" finding="silence"
         subject="target -&gt; sender"
         reason="No IPv6 path is Valid, so it drops them all when it is set to drop what is not."/>
  <known scenario="rfc8205/5/valid/pcounts" under-test="target" finding="crash"
         subject="target"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="CE-1" finding="silence"
         subject="CE-1 -&gt; PE-1"
         reason="No IPv6 path is Valid, so it drops them all when it is set to drop what is not."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="ISP" finding="silence"
         subject="ISP -&gt; PE-2"
         reason="No IPv6 path is Valid, so it drops them all when it is set to drop what is not."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="CE-2" finding="crash"
         subject="CE-2"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="ISP" finding="crash"
         subject="ISP"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="PE-2" finding="silence"
         subject="PE-2 -&gt; PE-1"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="CE-2" finding="silence"
         subject="CE-2 -&gt; PE-2"
         reason="No IPv6 path is Valid, so it drops them all when it is set to drop what is not."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="ISP" finding="silence"
         subject="ISP -&gt; PE-2"
         reason="No IPv6 path is Valid, so it drops them all when it is set to drop what is not."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="PE-2" finding="crash"
         subject="PE-2"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/migrating-outbound" under-test="CE-1" finding="crash"
         subject="CE-1"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/migrating-outbound" under-test="PE-2" finding="silence"
         subject="PE-2 -&gt; PE-1"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="CE-1" finding="crash"
         subject="CE-1"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="PE-2" finding="silence"
         subject="PE-2 -&gt; PE-1"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="CE-1" finding="silence"
         subject="CE-1 -&gt; PE-1"
         reason="No IPv6 path is Valid, so it drops them all when it is set to drop what is not."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="ISP" finding="silence"
         subject="ISP -&gt; PE-2"
         reason="No IPv6 path is Valid, so it drops them all when it is set to drop what is not."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="PE-2" check="3"
         subject="PE-2 -&gt; PE-1  2001:db8:1::/48"
         observed="route present; secure-path absent; as-path empty; length 0; signatures absent; signed by nobody; BGPsec_PATH not as received: with as-path empty"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="PE-2" check="4"
         subject="PE-1 -&gt; CE-1  2001:db8:1::/48"
         observed="route present; secure-path 64510 64500*0; as-path 64510; length 1; signatures valid; signed 64510 to 64496, 64500 to 64510"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8206/5.4/plain-neighbours/ipv4" under-test="PE-2" finding="rfc4271-4-well-formed"
         subject="PE-2 -&gt; plain-ISP"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8206/5.4/plain-neighbours/ipv4" under-test="PE-2" finding="silence"
         subject="PE-2 -&gt; PE-1"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8206/5.4/plain-neighbours/ipv6" under-test="PE-2" finding="crash"
         subject="PE-2"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/legacy-customers/one-legacy-as" under-test="CE-2" finding="crash"
         subject="CE-2"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/legacy-customers/two-legacy-ases" under-test="CE-2" finding="crash"
         subject="CE-2"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/old-key-revoked" under-test="ISP" finding="crash"
         subject="ISP"
         reason="It crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/route-reflector" under-test="reflector" finding="silence"
         subject="reflector -&gt; PE-1"
         reason="A signed route loses its path, or is lost, on its way to an iBGP neighbour."/>
  <known scenario="rfc8608/reserved-algorithm/0" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; observer of target"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8608/reserved-algorithm/0" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; receiver"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8608/reserved-algorithm/0" under-test="target" finding="session"
         subject="target -&gt; observer of target"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8608/reserved-algorithm/255" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; observer of target"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8608/reserved-algorithm/255" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; receiver"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8608/reserved-algorithm/255" under-test="target" finding="session"
         subject="target -&gt; observer of target"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8608/reserved-algorithm/in-second-block" under-test="target" finding="crash"
         subject="target"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8654/extended" under-test="target" finding="crash"
         subject="target"
         reason="It crashes as it passes on a route that needs over 4,096 octets."/>
  <known scenario="rtr/bad-record/duplicate" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It raises no error for a duplicate record."/>
  <known scenario="rtr/bad-record/unknown-withdrawal" under-test="target" check="3"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after the withdrawal of a record that it does not hold."/>
  <known scenario="rtr/error-report" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after a fatal Error Report."/>
  <known scenario="rtr/time/reload-by-effect/cache-reset" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route none"
         reason="RFC 8210 §8.3: It keeps the old ROAs through a Cache Reset."/>
  <known scenario="rtr/time/reload-by-effect/restart" under-test="target" finding="crash"
         subject="target"
         reason="srx_server crashes when the cache has a new Session ID."/>
  <known scenario="rtr/version-0/duplicate" under-test="target" finding="rtr-version"
         subject="target"
         reason="It does not fall back to RTR version 0, which is allowed."/>
  <known scenario="rtr/version-0/error-report" under-test="target" finding="rtr-version"
         subject="target"
         reason="It does not fall back to RTR version 0, which is allowed."/>
  <known scenario="rtr/version-0/unknown-withdrawal" under-test="target" finding="rtr-version"
         subject="target"
         reason="It does not fall back to RTR version 0, which is allowed."/>
  <known scenario="state/origin/after-last-roa" under-test="target" finding="crash"
         subject="target"
         reason="srx_server crashes on a route for a prefix whose last ROA was withdrawn."/>
  <known scenario="state/origin/one-origin-twice/ipv6" under-test="target" check="1"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route present, with as-path 64500 64497 64601"
         reason="RFC 6811 §4: Of two IPv6 routes with one prefix and one origin, it validates only one again."/>
  <known scenario="state/same-signatures" under-test="target" check="2"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with secure-path 64500 64497 64496"
         reason="RFC 8205 §5.2: A signed route that comes again gets its earlier verdict, though a key has gone."/>
  <unsupported scenario="aspa/changes/added-and-withdrawn" under-test="target"/>
  <unsupported scenario="aspa/changes/provider-moved" under-test="target"/>
  <unsupported scenario="aspa/changes/provider-removed" under-test="target"/>
  <unsupported scenario="aspa/changes/rejected-comes-back" under-test="target"/>
  <unsupported scenario="aspa/empty-path/customer" under-test="target"/>
  <unsupported scenario="aspa/empty-path/route-server" under-test="target"/>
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
  <unsupported scenario="aspa/migration" under-test="legacy-peer"/>
  <unsupported scenario="aspa/migration" under-test="upstream"/>
  <unsupported scenario="aspa/not-in-ibgp" under-test="target"/>
  <unsupported scenario="aspa/sweep/downstream" under-test="target"/>
  <unsupported scenario="aspa/sweep/upstream" under-test="target"/>
  <unsupported scenario="aspa/verdicts/as-set/255-members" under-test="target"/>
  <unsupported scenario="aspa/verdicts/as-set/one-member" under-test="target"/>
  <unsupported scenario="aspa/verdicts/as-zero" under-test="target"/>
  <unsupported scenario="aspa/verdicts/as4-path" under-test="target"/>
  <unsupported scenario="aspa/verdicts/by-direction" under-test="verifier"/>
  <unsupported scenario="aspa/verdicts/downstream" under-test="target"/>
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
  <unsupported scenario="rfc4724/judged-while-stale/aspa" under-test="target"/>
  <unsupported scenario="rfc4724/judged-while-stale/origin" under-test="target"/>
  <unsupported scenario="rfc4724/stale-after-rpki-change/aspa" under-test="target"/>
  <unsupported scenario="rfc4724/stale-after-rpki-change/origin" under-test="target"/>
  <unsupported scenario="rfc6811/as-set" under-test="target"/>
  <unsupported scenario="rfc6811/changes" under-test="target"/>
  <unsupported scenario="rfc6811/limits/host-roa/ipv4" under-test="target"/>
  <unsupported scenario="rfc6811/limits/host-roa/ipv6" under-test="target"/>
  <unsupported scenario="rfc6811/reject" under-test="target"/>
  <unsupported scenario="rfc6811/states" under-test="target"/>
  <unsupported scenario="rfc7705/dual-as/customer-has-moved" under-test="PE"/>
  <unsupported scenario="rfc7705/dual-as/customer-in-the-past" under-test="PE"/>
  <unsupported scenario="rfc7705/ibgp-global-first" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp/either-as-new-neighbour" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp/either-as-old-neighbour" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp/old-as-only" under-test="target"/>
  <unsupported scenario="rfc7705/modes/replace-as" under-test="PE"/>
  <unsupported scenario="rfc8205/4/prepend" under-test="target"/>
  <unsupported scenario="rfc8205/5/unsigned" under-test="target"/>
  <unsupported scenario="rfc8205/7/bgpsec-only" under-test="target"/>
  <unsupported scenario="rfc8206/5.4/inbound/ipv4" under-test="PE-1"/>
  <unsupported scenario="rfc8206/5.4/inbound/ipv6" under-test="PE-1"/>
  <unsupported scenario="rfc8206/5.4/migrating-outbound" under-test="PE-1"/>
  <unsupported scenario="rfc8206/5.4/outbound/ipv4" under-test="PE-1"/>
  <unsupported scenario="rfc8206/5.4/outbound/ipv6" under-test="PE-1"/>
  <unsupported scenario="rfc8206/5.4/plain-neighbours/ipv4" under-test="PE-1"/>
  <unsupported scenario="rfc8206/5.4/plain-neighbours/ipv6" under-test="PE-1"/>
  <unsupported scenario="rfc8206/before-during-after" under-test="PE-1"/>
  <unsupported scenario="rfc8206/ibgp-migration" under-test="migrated"/>
  <unsupported scenario="rfc8206/inbound-to-ebgp" under-test="PE"/>
  <unsupported scenario="rfc8206/legacy-customers/one-legacy-as" under-test="PE"/>
  <unsupported scenario="rfc8206/legacy-customers/two-legacy-ases" under-test="PE"/>
  <unsupported scenario="rfc8206/loop/new-as" under-test="PE"/>
  <unsupported scenario="rfc8206/loop/old-as" under-test="PE"/>
  <unsupported scenario="rfc8206/old-key-revoked" under-test="PE"/>
  <unsupported scenario="rfc8206/originate" under-test="PE"/>
  <unsupported scenario="rfc8206/roas-for-both" under-test="CE"/>
  <unsupported scenario="rfc8206/roas-for-both" under-test="ISP"/>
  <unsupported scenario="rfc8206/signed-to-global-as" under-test="PE"/>
  <unsupported scenario="rfc8206/untrusted-pcount-zero" under-test="PE"/>
  <unsupported scenario="rfc8608/unknown-algorithm/documentation" under-test="target"/>
  <unsupported scenario="rfc8608/unknown-algorithm/experimental" under-test="target"/>
  <unsupported scenario="rfc8608/unknown-algorithm/unassigned" under-test="target"/>
  <unsupported scenario="rfc9234/otc/egress/to-client" under-test="target"/>
  <unsupported scenario="rfc9234/otc/egress/to-customer" under-test="target"/>
  <unsupported scenario="rfc9234/otc/egress/to-peer" under-test="target"/>
  <unsupported scenario="rfc9234/otc/egress/to-provider" under-test="target"/>
  <unsupported scenario="rfc9234/otc/egress/to-route-server" under-test="target"/>
  <unsupported scenario="rfc9234/otc/ingress/from-peer" under-test="target"/>
  <unsupported scenario="rfc9234/otc/ingress/from-provider" under-test="target"/>
  <unsupported scenario="rfc9234/otc/ingress/from-route-server" under-test="target"/>
  <unsupported scenario="rfc9234/otc/leak/from-client" under-test="target"/>
  <unsupported scenario="rfc9234/otc/leak/from-customer" under-test="target"/>
  <unsupported scenario="rfc9234/otc/leak/from-peer" under-test="target"/>
  <unsupported scenario="rfc9234/otc/malformed/long" under-test="target"/>
  <unsupported scenario="rfc9234/otc/malformed/short" under-test="target"/>
  <unsupported scenario="rfc9234/otc/presented-as/confederation" under-test="target"/>
  <unsupported scenario="rfc9234/otc/presented-as/local-as" under-test="target"/>
  <unsupported scenario="rfc9234/roles/agree/customer" under-test="target"/>
  <unsupported scenario="rfc9234/roles/agree/peer" under-test="target"/>
  <unsupported scenario="rfc9234/roles/agree/provider" under-test="target"/>
  <unsupported scenario="rfc9234/roles/agree/route-server" under-test="target"/>
  <unsupported scenario="rfc9234/roles/agree/rs-client" under-test="target"/>
  <unsupported scenario="rfc9234/roles/bare-open" under-test="target"/>
  <unsupported scenario="rfc9234/roles/differing/right-first" under-test="target"/>
  <unsupported scenario="rfc9234/roles/differing/right-second" under-test="target"/>
  <unsupported scenario="rfc9234/roles/mismatch/customer-customer" under-test="target"/>
  <unsupported scenario="rfc9234/roles/mismatch/customer-route-server" under-test="target"/>
  <unsupported scenario="rfc9234/roles/mismatch/peer-customer" under-test="target"/>
  <unsupported scenario="rfc9234/roles/mismatch/peer-unassigned" under-test="target"/>
  <unsupported scenario="rfc9234/roles/mismatch/provider-peer" under-test="target"/>
  <unsupported scenario="rfc9234/roles/mismatch/provider-provider" under-test="target"/>
  <unsupported scenario="rfc9234/roles/mismatch/route-server-customer" under-test="target"/>
  <unsupported scenario="rfc9234/roles/mismatch/rs-client-provider" under-test="target"/>
  <unsupported scenario="rfc9234/roles/repeated" under-test="target"/>
  <unsupported scenario="rfc9234/roles/strict" under-test="target"/>
  <unsupported scenario="rtr/aspa-providers/as-zero-alone" under-test="target"/>
  <unsupported scenario="rtr/aspa-providers/no-providers" under-test="target"/>
  <unsupported scenario="rtr/bad-pdu/short-prefix" under-test="target"/>
  <unsupported scenario="rtr/bad-record/unknown-withdrawal" under-test="target"/>
  <unsupported scenario="rtr/cache-reset" under-test="target"/>
  <unsupported scenario="rtr/flush" under-test="target"/>
  <unsupported scenario="rtr/router-key" under-test="target"/>
  <unsupported scenario="rtr/session-id" under-test="target"/>
  <unsupported scenario="rtr/time/after-outage" under-test="target"/>
  <unsupported scenario="rtr/version-0/duplicate" under-test="target"/>
  <unsupported scenario="rtr/version-0/error-report" under-test="target"/>
  <unsupported scenario="rtr/version-0/unknown-withdrawal" under-test="target"/>
  <unsupported scenario="rtr/versions/0" under-test="target"/>
  <unsupported scenario="rtr/versions/1" under-test="target"/>
  <unsupported scenario="rtr/versions/2" under-test="target"/>
</baseline>
