<?xml version="1.0" encoding="UTF-8"?>
<baseline format="1" target="gobgp">
  <known scenario="rfc4271/unknown-attribute" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present; attribute 200 0xCAFE with flags 0xC0"
         reason="It passes an unknown attribute on without the Partial bit."/>
  <known scenario="rfc6811/as-set" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not-found"
         reason="A covered route whose path ends in an AS_SET is NotFound, not Invalid."/>
  <known scenario="rfc6811/changes" under-test="target" check="2"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not-found"
         reason="Routes are not revalidated after a ROA changes."/>
  <known scenario="rfc6811/changes" under-test="target" check="3"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not-found"
         reason="Routes are not revalidated after a ROA changes."/>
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
  <known scenario="rfc7606/discard/aggregator-length" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present; attribute 7 present"
         reason="It passes a malformed AGGREGATOR on, as AS 0."/>
  <known scenario="rfc7606/discard/aggregator-length" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; observer of target"
         reason="It passes a malformed AGGREGATOR on, as AS 0."/>
  <known scenario="rfc7606/discard/aggregator-length" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; receiver"
         reason="It passes a malformed AGGREGATOR on, as AS 0."/>
  <known scenario="rfc7606/overrun" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with as-path 64500 64497"
         reason="It keeps the old route when an attribute overruns the list."/>
  <known scenario="rfc7606/withdraw/as-path-overrun" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, malformed: attribute 2: the path holds AS 0"
         reason="It passes a cut-off AS_PATH on, filled with AS 0."/>
  <known scenario="rfc7606/withdraw/as-path-overrun" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; observer of target"
         reason="It passes a cut-off AS_PATH on, filled with AS 0."/>
  <known scenario="rfc7606/withdraw/as-path-overrun" under-test="target" finding="rfc7607-2-never-send"
         subject="target -&gt; receiver"
         reason="It passes a cut-off AS_PATH on, filled with AS 0."/>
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
  <known scenario="rfc7705/loop" under-test="PE" check="1"
         subject="PE -&gt; core  192.0.2.0/24"
         observed="route present, with as-path 64496 64499"
         reason="It ignores a looped route, and keeps the one that it replaces."/>
  <known scenario="rfc8206/roas-for-both" under-test="ISP" check="4"
         subject="at ISP, from PE  203.0.113.0/24"
         observed="origin invalid"
         reason="Routes are not revalidated after a ROA changes."/>
  <known scenario="rfc8654/not-offered" under-test="target" check="1"
         subject="target -&gt; sender"
         observed="message none; the session is up"
         reason="It accepts a message of over 4,096 octets without having offered RFC 8654."/>
  <known scenario="rtr/bad-pdu/short-prefix" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="not observed: the target exited with status 2"
         reason="It crashes on an IPv4 Prefix PDU that is too short."/>
  <known scenario="rtr/bad-pdu/short-prefix" under-test="target" finding="crash"
         subject="target"
         reason="It crashes on an IPv4 Prefix PDU that is too short."/>
  <known scenario="rtr/bad-pdu/unknown-type" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It sends no Error Report for an unknown PDU type."/>
  <known scenario="rtr/bad-record/duplicate" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It sends no Error Report for a duplicate record or the withdrawal of an unknown one."/>
  <known scenario="rtr/bad-record/unknown-withdrawal" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It sends no Error Report for a duplicate record or the withdrawal of an unknown one."/>
  <known scenario="rtr/cache-reset" under-test="target" check="2"
         subject="at target, from sender  192.0.2.0/25"
         observed="origin invalid"
         reason="A route keeps the verdict of a ROA that is gone after a Cache Reset."/>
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
  <unsupported scenario="rfc7705/dual-as/customer-has-moved" under-test="PE"/>
  <unsupported scenario="rfc7705/dual-as/customer-in-the-past" under-test="PE"/>
  <unsupported scenario="rfc7705/ibgp-global-first" under-test="target"/>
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
  <unsupported scenario="rfc8205/2/odd-capability/two-octet-neighbour" under-test="target"/>
  <unsupported scenario="rfc8205/2/odd-capability/unassigned-bits" under-test="target"/>
  <unsupported scenario="rfc8205/2/odd-capability/unknown-afi" under-test="target"/>
  <unsupported scenario="rfc8205/2/odd-capability/version-1" under-test="target"/>
  <unsupported scenario="rfc8205/2/offer/everything" under-test="target"/>
  <unsupported scenario="rfc8205/2/offer/ipv4-session" under-test="target"/>
  <unsupported scenario="rfc8205/2/offer/receive-only" under-test="target"/>
  <unsupported scenario="rfc8205/2/offer/send-only" under-test="target"/>
  <unsupported scenario="rfc8205/2/own-direction" under-test="target"/>
  <unsupported scenario="rfc8205/4/blocks/one-unknown/first" under-test="target"/>
  <unsupported scenario="rfc8205/4/blocks/one-unknown/second" under-test="target"/>
  <unsupported scenario="rfc8205/4/blocks/only-unknown" under-test="target"/>
  <unsupported scenario="rfc8205/4/check-before-rebuild" under-test="target"/>
  <unsupported scenario="rfc8205/4/confederation/from-inside" under-test="border"/>
  <unsupported scenario="rfc8205/4/confederation/from-inside" under-test="exit"/>
  <unsupported scenario="rfc8205/4/confederation/from-inside" under-test="inner"/>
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
  <unsupported scenario="rfc8205/4/message-size/4096" under-test="target"/>
  <unsupported scenario="rfc8205/4/message-size/extended" under-test="target"/>
  <unsupported scenario="rfc8205/4/not-valid-stays-signed" under-test="target"/>
  <unsupported scenario="rfc8205/4/originate/ipv4" under-test="target"/>
  <unsupported scenario="rfc8205/4/originate/ipv6" under-test="target"/>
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
  <unsupported scenario="rfc8205/5/bad-attribute/missing" under-test="target"/>
  <unsupported scenario="rfc8205/5/bad-attribute/three-blocks" under-test="target"/>
  <unsupported scenario="rfc8205/5/bad-attribute/transitive" under-test="target"/>
  <unsupported scenario="rfc8205/5/best-path/hidden-as-does-not" under-test="target"/>
  <unsupported scenario="rfc8205/5/best-path/prepends-count" under-test="target"/>
  <unsupported scenario="rfc8205/5/best-path/sum-over-255" under-test="target"/>
  <unsupported scenario="rfc8205/5/confederation-flag" under-test="target"/>
  <unsupported scenario="rfc8205/5/hidden-own-as" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/published-late" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/rollover" under-test="target"/>
  <unsupported scenario="rfc8205/5/keys/withdrawn" under-test="target"/>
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
  <unsupported scenario="rfc8205/7/bgpsec-only" under-test="target"/>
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
  <unsupported scenario="rfc8206/ibgp-migration" under-test="migrated"/>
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
  <unsupported scenario="rfc8608/reserved-algorithm/0" under-test="target"/>
  <unsupported scenario="rfc8608/reserved-algorithm/255" under-test="target"/>
  <unsupported scenario="rfc8608/reserved-algorithm/in-second-block" under-test="target"/>
  <unsupported scenario="rfc8608/signature-form" under-test="target"/>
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
  <unsupported scenario="rtr/flush" under-test="target"/>
  <unsupported scenario="rtr/router-key" under-test="target"/>
  <unsupported scenario="rtr/session-id" under-test="target"/>
  <unsupported scenario="rtr/version-change" under-test="target"/>
  <unsupported scenario="rtr/versions/1" under-test="target"/>
  <unsupported scenario="rtr/versions/2" under-test="target"/>
</baseline>
