<?xml version="1.0" encoding="UTF-8"?>
<baseline format="1" target="quagga-srx">
  <known scenario="rfc7606/discard/aggregator-as-zero" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present; attribute 7 present"
         reason="It does not apply RFC 7607: AS 0 is accepted and passed on."/>
  <known scenario="rfc7606/discard/aggregator-as-zero" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; observer of target"
         reason="It does not apply RFC 7607: AS 0 is accepted and passed on."/>
  <known scenario="rfc7606/discard/aggregator-as-zero" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; receiver"
         reason="It does not apply RFC 7607: AS 0 is accepted and passed on."/>
  <known scenario="rfc7606/duplicate" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route none"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/duplicate" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/overrun" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/overrun" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/as-path-empty-segment" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/as-path-empty-segment" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/as-path-missing" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/3 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/as-path-missing" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/as-path-overrun" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/as-path-overrun" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/as-path-segment-type" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/11 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/as-path-segment-type" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/communities-length" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/9 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/communities-length" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/origin-flags" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/4 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/origin-flags" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/origin-length" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/5 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/origin-length" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/origin-missing" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/3 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/origin-missing" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/origin-value" under-test="target" check="2"
         subject="at target, with sender"
         observed="session down: target sent NOTIFICATION 3/6 (UPDATE Message Error)"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7606/withdraw/origin-value" under-test="target" finding="session"
         subject="at target, with sender"
         reason="It resets the session where RFC 7606 asks for treat-as-withdraw or attribute discard."/>
  <known scenario="rfc7607/as-path" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, malformed: attribute 2: the path holds AS 0"
         reason="It does not apply RFC 7607: AS 0 is accepted and passed on."/>
  <known scenario="rfc7607/as-path" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; observer of target"
         reason="It does not apply RFC 7607: AS 0 is accepted and passed on."/>
  <known scenario="rfc7607/as-path" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; receiver"
         reason="It does not apply RFC 7607: AS 0 is accepted and passed on."/>
  <known scenario="rfc7607/as4-path" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route malformed: attribute 2: the path holds AS 0"
         reason="It does not apply RFC 7607: AS 0 is accepted and passed on."/>
  <known scenario="rfc7607/as4-path" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; observer of target"
         reason="It does not apply RFC 7607: AS 0 is accepted and passed on."/>
  <known scenario="rfc7607/as4-path" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; receiver"
         reason="It does not apply RFC 7607: AS 0 is accepted and passed on."/>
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
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/r4" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/r6" under-test="target" check="3"
         subject="target -&gt; neighbour  198.51.100.0/24"
         observed="route present; signatures valid"
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/r6" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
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
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s4-r4" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s4-r6" under-test="target" check="3"
         subject="target -&gt; neighbour  198.51.100.0/24"
         observed="route present; signatures valid"
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s4-r6" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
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
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s4-s6-r4" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s4-s6-r6" under-test="target" check="3"
         subject="target -&gt; neighbour  198.51.100.0/24"
         observed="route present; signatures valid"
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s4-s6-r6" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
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
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s6-r4" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s6-r6" under-test="target" check="3"
         subject="target -&gt; neighbour  198.51.100.0/24"
         observed="route present; signatures valid"
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/combinations/s6-r6" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; neighbour"
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/odd-capability/two-octet-neighbour" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present; as-path 64500 64497; signatures valid"
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/odd-capability/two-octet-neighbour" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; receiver"
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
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
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
  <known scenario="rfc8205/2/odd-capability/unknown-afi" under-test="target" finding="rfc8205-2.2-only-if-negotiated"
         subject="target -&gt; receiver"
         reason="It sends BGPsec_PATH where it was not negotiated for the family, or the neighbour has two-octet ASes."/>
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
  <known scenario="rfc8205/4/blocks/one-unknown/first" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="not observed: the target was killed by signal 11 (Segmentation fault)"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8205/4/blocks/one-unknown/first" under-test="target" check="2"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="not observed: the target was killed by signal 11 (Segmentation fault)"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8205/4/blocks/one-unknown/first" under-test="target" finding="crash"
         subject="target"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8205/4/blocks/one-unknown/second" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="not observed: the target was killed by signal 11 (Segmentation fault)"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8205/4/blocks/one-unknown/second" under-test="target" check="2"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="not observed: the target was killed by signal 11 (Segmentation fault)"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8205/4/blocks/one-unknown/second" under-test="target" finding="crash"
         subject="target"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8205/4/blocks/only-unknown" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="not observed: the session with the observer does not carry ipv4"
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
  <known scenario="rfc8205/4/check-before-rebuild" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/4/check-before-rebuild" under-test="target" finding="crash"
         subject="target"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/4/check-before-rebuild" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; receiver"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/4/ibgp/originate" under-test="ingress" check="1"
         subject="ingress -&gt; egress  192.0.2.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.4/32 from observer of ingress within 10 s"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8205/4/ibgp/originate" under-test="ingress" finding="silence"
         subject="ingress -&gt; egress"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8205/4/ibgp/plain-neighbour" under-test="ingress" check="1"
         subject="ingress -&gt; egress  192.0.2.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/ibgp/plain-neighbour" under-test="ingress" finding="rfc4271-4-well-formed"
         subject="ingress -&gt; egress"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/ibgp/sign-origin/empty-as-path" under-test="egress" check="1"
         subject="egress -&gt; receiver  192.0.2.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.4/32 from observer of egress within 10 s"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8205/4/ibgp/sign-origin/empty-as-path" under-test="egress" finding="silence"
         subject="egress -&gt; ingress"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8205/4/ibgp/sign-origin/no-as-path" under-test="egress" check="1"
         subject="egress -&gt; receiver  192.0.2.0/24"
         observed="route none"
         reason="It resets the session for an iBGP route with neither path attribute."/>
  <known scenario="rfc8205/4/ibgp/sign-origin/no-as-path" under-test="egress" finding="session"
         subject="at egress, with ingress"
         reason="It resets the session for an iBGP route with neither path attribute."/>
  <known scenario="rfc8205/4/ibgp/signed-at-egress" under-test="egress" check="1"
         subject="egress -&gt; receiver  192.0.2.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.4/32 from observer of egress within 10 s"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8205/4/ibgp/signed-at-egress" under-test="egress" finding="silence"
         subject="egress -&gt; ingress"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8205/4/ibgp/unchanged" under-test="ingress" check="1"
         subject="ingress -&gt; egress  192.0.2.0/24"
         observed="not observed: the target was killed by signal 11 (Segmentation fault)"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8205/4/ibgp/unchanged" under-test="ingress" check="2"
         subject="ingress -&gt; egress  192.0.2.0/24"
         observed="not observed: the target was killed by signal 11 (Segmentation fault)"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8205/4/ibgp/unchanged" under-test="ingress" check="3"
         subject="ingress -&gt; egress  198.51.100.0/24"
         observed="not observed: the target was killed by signal 11 (Segmentation fault)"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8205/4/ibgp/unchanged" under-test="ingress" finding="crash"
         subject="ingress"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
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
  <known scenario="rfc8205/4/rebuild/hidden-as" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/4/rebuild/hidden-as" under-test="target" finding="crash"
         subject="target"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/4/rebuild/pcount-sum-over-255" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/4/rebuild/pcount-sum-over-255" under-test="target" finding="crash"
         subject="target"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/4/rebuild/prepends" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/rebuild/prepends" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; receiver"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/route-server/client" under-test="target" check="1"
         subject="at target, from server  192.0.2.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/4/route-server/client" under-test="target" check="2"
         subject="target -&gt; customer  192.0.2.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/4/route-server/client" under-test="target" finding="crash"
         subject="target"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/4/route-server/server/not-transparent" under-test="server" check="2"
         subject="server -&gt; plain  192.0.2.0/24"
         observed="route malformed: NEXT_HOP is missing"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/4/route-server/server/not-transparent" under-test="server" finding="rfc4271-4-well-formed"
         subject="server -&gt; plain"
         reason="A signed IPv4 route that it rebuilds for a plain neighbour has no NEXT_HOP."/>
  <known scenario="rfc8205/5/bad-attribute/missing" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/bad-attribute/missing" under-test="target" finding="crash"
         subject="target"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/bad-attribute/transitive" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with secure-path 64500 64497"
         reason="It accepts a BGPsec_PATH that is marked transitive."/>
  <known scenario="rfc8205/5/best-path/hidden-as-does-not" under-test="target" check="2"
         subject="at target, from short  192.0.2.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/best-path/hidden-as-does-not" under-test="target" finding="crash"
         subject="target"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/best-path/sum-over-255" under-test="target" check="1"
         subject="at target, from long  192.0.2.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/best-path/sum-over-255" under-test="target" check="2"
         subject="at target, from short  192.0.2.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/best-path/sum-over-255" under-test="target" finding="crash"
         subject="target"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/hidden-own-as" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/hidden-own-as" under-test="target" finding="crash"
         subject="target"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/keys/rollover" under-test="target" check="3"
         subject="at target, from sender  192.0.2.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.1/32 from sender within 10 s"
         reason="Once one of an AS's keys is withdrawn, routes signed with its other keys are dropped."/>
  <known scenario="rfc8205/5/keys/rollover" under-test="target" check="4"
         subject="at target, from sender  198.51.100.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.1/32 from sender within 10 s"
         reason="Once one of an AS's keys is withdrawn, routes signed with its other keys are dropped."/>
  <known scenario="rfc8205/5/keys/rollover" under-test="target" finding="silence"
         subject="target -&gt; observer of target"
         reason="Once one of an AS's keys is withdrawn, routes signed with its other keys are dropped."/>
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
         reason="It skips check 5 of RFC 8205 §5.2."/>
  <known scenario="rfc8205/5/malformed/confed-flag-newest" under-test="target" finding="rfc8205-4.3-leaving"
         subject="target -&gt; observer of target"
         reason="It skips check 5 of RFC 8205 §5.2."/>
  <known scenario="rfc8205/5/malformed/confed-flag-newest" under-test="target" finding="rfc8205-4.3-leaving"
         subject="target -&gt; receiver"
         reason="It skips check 5 of RFC 8205 §5.2."/>
  <known scenario="rfc8205/5/malformed/confed-flag-origin" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with secure-path 64500 64497 (64496)"
         reason="It skips check 5 of RFC 8205 §5.2."/>
  <known scenario="rfc8205/5/malformed/confed-flag-origin" under-test="target" finding="rfc8205-4.3-leaving"
         subject="target -&gt; observer of target"
         reason="It skips check 5 of RFC 8205 §5.2."/>
  <known scenario="rfc8205/5/malformed/confed-flag-origin" under-test="target" finding="rfc8205-4.3-leaving"
         subject="target -&gt; receiver"
         reason="It skips check 5 of RFC 8205 §5.2."/>
  <known scenario="rfc8205/5/malformed/not-the-neighbours-as" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with secure-path 64500 64511 64496"
         reason="It skips check 2 of RFC 8205 §5.2."/>
  <known scenario="rfc8205/5/malformed/pcount-zero" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/malformed/pcount-zero" under-test="target" check="2"
         subject="at target, with sender"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/malformed/pcount-zero" under-test="target" finding="crash"
         subject="target"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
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
  <known scenario="rfc8205/5/valid/ipv6" under-test="target" check="1"
         subject="at target, from sender  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::1/128 from sender within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8205/5/valid/ipv6" under-test="target" finding="silence"
         subject="target -&gt; observer of target"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8205/5/valid/pcounts" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8205/5/valid/pcounts" under-test="target" finding="crash"
         subject="target"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="CE-1" check="1"
         subject="CE-2 -&gt; PE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::1/128 from PE-1 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="CE-1" check="2"
         subject="PE-2 -&gt; ISP  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::1/128 from PE-1 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="CE-1" check="3"
         subject="PE-2 -&gt; PE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::1/128 from PE-1 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="CE-1" check="4"
         subject="PE-1 -&gt; CE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::1/128 from PE-1 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="CE-1" check="5"
         subject="at CE-1, from PE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::1/128 from PE-1 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="CE-1" check="6"
         subject="at ISP, from PE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::1/128 from PE-1 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="CE-1" finding="silence"
         subject="CE-1 -&gt; observer of CE-1"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="ISP" check="1"
         subject="CE-2 -&gt; PE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="ISP" check="2"
         subject="PE-2 -&gt; ISP  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="ISP" check="3"
         subject="PE-2 -&gt; PE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="ISP" check="4"
         subject="PE-1 -&gt; CE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="ISP" check="5"
         subject="at CE-1, from PE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="ISP" check="6"
         subject="at ISP, from PE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/before/ipv6" under-test="ISP" finding="silence"
         subject="ISP -&gt; observer of ISP"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="CE-2" check="1"
         subject="CE-1 -&gt; PE-1  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="CE-2" check="2"
         subject="PE-1 -&gt; PE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="CE-2" check="3"
         subject="PE-2 -&gt; ISP  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="CE-2" check="4"
         subject="PE-2 -&gt; CE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="CE-2" check="5"
         subject="at PE-1, from CE-1  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="CE-2" check="6"
         subject="at ISP, from PE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="CE-2" check="7"
         subject="at CE-2, from PE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="CE-2" finding="crash"
         subject="CE-2"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="ISP" check="1"
         subject="CE-1 -&gt; PE-1  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="ISP" check="2"
         subject="PE-1 -&gt; PE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="ISP" check="3"
         subject="PE-2 -&gt; ISP  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="ISP" check="4"
         subject="PE-2 -&gt; CE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="ISP" check="5"
         subject="at PE-1, from CE-1  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="ISP" check="6"
         subject="at ISP, from PE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="ISP" check="7"
         subject="at CE-2, from PE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="ISP" finding="crash"
         subject="ISP"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="PE-2" check="1"
         subject="CE-1 -&gt; PE-1  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="PE-2" check="2"
         subject="PE-1 -&gt; PE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="PE-2" check="3"
         subject="PE-2 -&gt; ISP  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="PE-2" check="4"
         subject="PE-2 -&gt; CE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="PE-2" check="5"
         subject="at PE-1, from CE-1  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="PE-2" check="6"
         subject="at ISP, from PE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="PE-2" check="7"
         subject="at CE-2, from PE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv4" under-test="PE-2" finding="crash"
         subject="PE-2"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="CE-2" check="1"
         subject="CE-1 -&gt; PE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::3/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="CE-2" check="2"
         subject="PE-1 -&gt; PE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::3/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="CE-2" check="3"
         subject="PE-2 -&gt; ISP  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::3/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="CE-2" check="4"
         subject="PE-2 -&gt; CE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::3/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="CE-2" check="5"
         subject="at PE-1, from CE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::3/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="CE-2" check="6"
         subject="at ISP, from PE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::3/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="CE-2" check="7"
         subject="at CE-2, from PE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::3/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="CE-2" finding="silence"
         subject="CE-2 -&gt; observer of CE-2"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="ISP" check="1"
         subject="CE-1 -&gt; PE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="ISP" check="2"
         subject="PE-1 -&gt; PE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="ISP" check="3"
         subject="PE-2 -&gt; ISP  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="ISP" check="4"
         subject="PE-2 -&gt; CE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="ISP" check="5"
         subject="at PE-1, from CE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="ISP" check="6"
         subject="at ISP, from PE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="ISP" check="7"
         subject="at CE-2, from PE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="ISP" finding="silence"
         subject="ISP -&gt; observer of ISP"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="PE-2" check="1"
         subject="CE-1 -&gt; PE-1  2001:db8:1::/48"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="PE-2" check="2"
         subject="PE-1 -&gt; PE-2  2001:db8:1::/48"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="PE-2" check="3"
         subject="PE-2 -&gt; ISP  2001:db8:1::/48"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="PE-2" check="4"
         subject="PE-2 -&gt; CE-2  2001:db8:1::/48"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="PE-2" check="5"
         subject="at PE-1, from CE-1  2001:db8:1::/48"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="PE-2" check="6"
         subject="at ISP, from PE-2  2001:db8:1::/48"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="PE-2" check="7"
         subject="at CE-2, from PE-2  2001:db8:1::/48"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/inbound/ipv6" under-test="PE-2" finding="crash"
         subject="PE-2"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/migrating-outbound" under-test="CE-1" check="1"
         subject="CE-2 -&gt; PE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/migrating-outbound" under-test="CE-1" check="2"
         subject="PE-2 -&gt; ISP  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/migrating-outbound" under-test="CE-1" check="3"
         subject="PE-2 -&gt; PE-1  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/migrating-outbound" under-test="CE-1" check="4"
         subject="PE-1 -&gt; CE-1  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/migrating-outbound" under-test="CE-1" check="5"
         subject="at CE-1, from PE-1  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/migrating-outbound" under-test="CE-1" finding="crash"
         subject="CE-1"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/migrating-outbound" under-test="PE-2" check="1"
         subject="CE-2 -&gt; PE-2  203.0.113.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.6/32 from observer of PE-2 within 10 s"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8206/5.4/migrating-outbound" under-test="PE-2" check="2"
         subject="PE-2 -&gt; ISP  203.0.113.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.6/32 from observer of PE-2 within 10 s"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8206/5.4/migrating-outbound" under-test="PE-2" check="3"
         subject="PE-2 -&gt; PE-1  203.0.113.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.6/32 from observer of PE-2 within 10 s"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8206/5.4/migrating-outbound" under-test="PE-2" check="4"
         subject="PE-1 -&gt; CE-1  203.0.113.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.6/32 from observer of PE-2 within 10 s"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8206/5.4/migrating-outbound" under-test="PE-2" check="5"
         subject="at CE-1, from PE-1  203.0.113.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.6/32 from observer of PE-2 within 10 s"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8206/5.4/migrating-outbound" under-test="PE-2" finding="silence"
         subject="PE-2 -&gt; PE-1"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="CE-1" check="1"
         subject="CE-2 -&gt; PE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="CE-1" check="2"
         subject="PE-2 -&gt; ISP  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="CE-1" check="3"
         subject="PE-2 -&gt; PE-1  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="CE-1" check="4"
         subject="PE-1 -&gt; CE-1  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="CE-1" check="5"
         subject="at CE-1, from PE-1  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="CE-1" check="6"
         subject="at ISP, from PE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="CE-1" finding="crash"
         subject="CE-1"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="PE-2" check="1"
         subject="CE-2 -&gt; PE-2  203.0.113.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.6/32 from observer of PE-2 within 10 s"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="PE-2" check="2"
         subject="PE-2 -&gt; ISP  203.0.113.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.6/32 from observer of PE-2 within 10 s"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="PE-2" check="3"
         subject="PE-2 -&gt; PE-1  203.0.113.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.6/32 from observer of PE-2 within 10 s"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="PE-2" check="4"
         subject="PE-1 -&gt; CE-1  203.0.113.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.6/32 from observer of PE-2 within 10 s"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="PE-2" check="5"
         subject="at CE-1, from PE-1  203.0.113.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.6/32 from observer of PE-2 within 10 s"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="PE-2" check="6"
         subject="at ISP, from PE-2  203.0.113.0/24"
         observed="not observed: the target did not pass on the marker 198.19.128.6/32 from observer of PE-2 within 10 s"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8206/5.4/outbound/ipv4" under-test="PE-2" finding="silence"
         subject="PE-2 -&gt; PE-1"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="CE-1" check="1"
         subject="CE-2 -&gt; PE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::1/128 from PE-1 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="CE-1" check="2"
         subject="PE-2 -&gt; ISP  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::1/128 from PE-1 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="CE-1" check="3"
         subject="PE-2 -&gt; PE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::1/128 from PE-1 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="CE-1" check="4"
         subject="PE-1 -&gt; CE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::1/128 from PE-1 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="CE-1" check="5"
         subject="at CE-1, from PE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::1/128 from PE-1 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="CE-1" check="6"
         subject="at ISP, from PE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::1/128 from PE-1 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="CE-1" finding="silence"
         subject="CE-1 -&gt; observer of CE-1"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="ISP" check="1"
         subject="CE-2 -&gt; PE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="ISP" check="2"
         subject="PE-2 -&gt; ISP  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="ISP" check="3"
         subject="PE-2 -&gt; PE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="ISP" check="4"
         subject="PE-1 -&gt; CE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="ISP" check="5"
         subject="at CE-1, from PE-1  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="ISP" check="6"
         subject="at ISP, from PE-2  2001:db8:1::/48"
         observed="not observed: the target did not pass on the marker 2001:2:0:ffff::4/128 from PE-2 within 10 s"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="ISP" finding="silence"
         subject="ISP -&gt; observer of ISP"
         reason="No IPv6 path is Valid: bgpd's request to srx_server lacks the family and the local AS."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="PE-2" check="3"
         subject="PE-2 -&gt; PE-1  2001:db8:1::/48"
         observed="route present; secure-path absent; as-path empty; length 0; signatures absent; signed by nobody; BGPsec_PATH not as received: with as-path empty"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8206/5.4/outbound/ipv6" under-test="PE-2" check="4"
         subject="PE-1 -&gt; CE-1  2001:db8:1::/48"
         observed="route present; secure-path 64510 64500*0; as-path 64510; length 1; signatures valid; signed 64510 to 64496, 64500 to 64510"
         reason="Toward an iBGP neighbour, a signed route loses its path, or bgpd crashes."/>
  <known scenario="rfc8206/5.4/plain-neighbours/ipv4" under-test="PE-2" check="1"
         subject="PE-1 -&gt; PE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/plain-neighbours/ipv4" under-test="PE-2" check="2"
         subject="PE-1 -&gt; plain-CE  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/plain-neighbours/ipv4" under-test="PE-2" check="3"
         subject="PE-2 -&gt; plain-ISP  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/plain-neighbours/ipv4" under-test="PE-2" finding="crash"
         subject="PE-2"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/plain-neighbours/ipv6" under-test="PE-2" check="1"
         subject="PE-1 -&gt; PE-2  2001:db8:1::/48"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/plain-neighbours/ipv6" under-test="PE-2" check="2"
         subject="PE-1 -&gt; plain-CE  2001:db8:1::/48"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/plain-neighbours/ipv6" under-test="PE-2" check="3"
         subject="PE-2 -&gt; plain-ISP  2001:db8:1::/48"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/5.4/plain-neighbours/ipv6" under-test="PE-2" finding="crash"
         subject="PE-2"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/legacy-customers/one-legacy-as" under-test="CE-2" check="1"
         subject="PE -&gt; CE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/legacy-customers/one-legacy-as" under-test="CE-2" check="2"
         subject="at CE-2, from PE  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/legacy-customers/one-legacy-as" under-test="CE-2" finding="crash"
         subject="CE-2"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/legacy-customers/two-legacy-ases" under-test="CE-2" check="1"
         subject="PE -&gt; CE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/legacy-customers/two-legacy-ases" under-test="CE-2" check="2"
         subject="at CE-2, from PE  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/legacy-customers/two-legacy-ases" under-test="CE-2" finding="crash"
         subject="CE-2"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/old-key-revoked" under-test="ISP" check="1"
         subject="PE -&gt; ISP  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/old-key-revoked" under-test="ISP" check="2"
         subject="at ISP, from PE  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/old-key-revoked" under-test="ISP" check="3"
         subject="at ISP, from PE  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/old-key-revoked" under-test="ISP" finding="crash"
         subject="ISP"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/route-reflector" under-test="reflector" check="1"
         subject="reflector -&gt; PE-2  203.0.113.0/24"
         observed="not observed: the target was killed by signal 6 (Aborted)"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8206/route-reflector" under-test="reflector" finding="crash"
         subject="reflector"
         reason="bgpd crashes when a path's pCounts add up to fewer than its segments, or to over 255."/>
  <known scenario="rfc8608/reserved-algorithm/0" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="not observed: the target was killed by signal 11 (Segmentation fault)"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8608/reserved-algorithm/0" under-test="target" finding="crash"
         subject="target"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8608/reserved-algorithm/255" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="not observed: the session with the observer does not carry ipv4"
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
  <known scenario="rfc8608/reserved-algorithm/in-second-block" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="not observed: the target was killed by signal 11 (Segmentation fault)"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rfc8608/reserved-algorithm/in-second-block" under-test="target" finding="crash"
         subject="target"
         reason="It crashes, or sends a malformed UPDATE, on a Signature_Block of an algorithm that it does not know."/>
  <known scenario="rtr/bad-pdu/short-prefix" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It sends no Error Report for a Prefix PDU that is too short."/>
  <known scenario="rtr/bad-record/duplicate" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It sends no Error Report for a duplicate record or the withdrawal of an unknown one."/>
  <known scenario="rtr/bad-record/unknown-withdrawal" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It sends no Error Report for a duplicate record or the withdrawal of an unknown one."/>
  <known scenario="rtr/error-report" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after a fatal Error Report."/>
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
  <unsupported scenario="profiles/aspa-11/by-family" under-test="target"/>
  <unsupported scenario="profiles/aspa-11/route-server" under-test="target"/>
  <unsupported scenario="profiles/aspa-11/sweep" under-test="target"/>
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
  <unsupported scenario="rfc5065/plain" under-test="target"/>
  <unsupported scenario="rfc6811/as-set" under-test="target"/>
  <unsupported scenario="rfc6811/changes" under-test="target"/>
  <unsupported scenario="rfc6811/reject" under-test="target"/>
  <unsupported scenario="rfc6811/states" under-test="target"/>
  <unsupported scenario="rfc7705/dual-as/customer-has-moved" under-test="PE"/>
  <unsupported scenario="rfc7705/dual-as/customer-in-the-past" under-test="PE"/>
  <unsupported scenario="rfc7705/ibgp-global-first" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp/either-as-new-neighbour" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp/either-as-old-neighbour" under-test="target"/>
  <unsupported scenario="rfc7705/ibgp/old-as-only" under-test="target"/>
  <unsupported scenario="rfc7705/loop" under-test="PE"/>
  <unsupported scenario="rfc7705/modes/local-as-alone" under-test="PE"/>
  <unsupported scenario="rfc7705/modes/no-prepend" under-test="PE"/>
  <unsupported scenario="rfc7705/modes/no-prepend-replace-as" under-test="PE"/>
  <unsupported scenario="rfc7705/modes/replace-as" under-test="PE"/>
  <unsupported scenario="rfc8205/4/confederation/from-inside" under-test="border"/>
  <unsupported scenario="rfc8205/4/confederation/from-inside" under-test="exit"/>
  <unsupported scenario="rfc8205/4/confederation/from-inside" under-test="inner"/>
  <unsupported scenario="rfc8205/4/confederation/plain-member" under-test="target"/>
  <unsupported scenario="rfc8205/4/confederation/through" under-test="border"/>
  <unsupported scenario="rfc8205/4/confederation/through" under-test="exit"/>
  <unsupported scenario="rfc8205/4/confederation/through" under-test="inner"/>
  <unsupported scenario="rfc8205/4/message-size/extended" under-test="target"/>
  <unsupported scenario="rfc8205/4/prepend" under-test="target"/>
  <unsupported scenario="rfc8205/4/route-server/server/transparent" under-test="server"/>
  <unsupported scenario="rfc8205/5/confederation-flag" under-test="target"/>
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
  <unsupported scenario="rfc8654/extended" under-test="target"/>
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
  <unsupported scenario="rtr/cache-reset" under-test="target"/>
  <unsupported scenario="rtr/flush" under-test="target"/>
  <unsupported scenario="rtr/router-key" under-test="target"/>
  <unsupported scenario="rtr/session-id" under-test="target"/>
  <unsupported scenario="rtr/versions/0" under-test="target"/>
  <unsupported scenario="rtr/versions/1" under-test="target"/>
  <unsupported scenario="rtr/versions/2" under-test="target"/>
</baseline>
