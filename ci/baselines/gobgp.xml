<?xml version="1.0" encoding="UTF-8"?>
<baseline format="1" target="gobgp" suite="3">
  <known scenario="pairs/confederation-route-server/plain" under-test="target" check="4"
         subject="target -&gt; member  203.0.113.0/24"
         observed="route present, with as-path (65001) 64498 64500 64496"
         reason="It finds no loop in a path from outside that has its confederation&#39;s identifier."/>
  <known scenario="pairs/confederation-two-octet" under-test="target" check="4"
         subject="target -&gt; member  198.51.100.0/24"
         observed="route present; as-path (65001 65003) 64499 64499 65538"
         reason="When it merges AS4_PATH behind a confederation segment, it keeps one AS too many."/>
  <known scenario="pairs/confederation-two-octet" under-test="target" check="5"
         subject="target -&gt; ISP  198.51.100.0/24"
         observed="route present; as-path 64500 64499 64499 65538"
         reason="When it merges AS4_PATH behind a confederation segment, it keeps one AS too many."/>
  <known scenario="pairs/confederation-two-octet+attributes-reversed" under-test="target" check="4"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/confederation-two-octet+attributes-reversed" under-test="target" check="5"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/confederation-two-octet+attributes-reversed" under-test="target" check="6"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/confederation-two-octet+attributes-reversed" under-test="target" finding="rfc4271-4-well-formed"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/migration-two-octet/hidden+attributes-reversed" under-test="target" check="5"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/migration-two-octet/hidden+attributes-reversed" under-test="target" finding="rfc4271-4-well-formed"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/neighbours/encoding+attributes-reversed" under-test="target" check="4"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/neighbours/encoding+attributes-reversed" under-test="target" finding="rfc4271-4-well-formed"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/prepend-two-octet/plain+attributes-reversed" under-test="target" check="3"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/prepend-two-octet/plain+attributes-reversed" under-test="target" finding="rfc4271-4-well-formed"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/reflector-two-octet/plain+attributes-reversed" under-test="target" check="2"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/reflector-two-octet/plain+attributes-reversed" under-test="target" finding="rfc4271-4-well-formed"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/route-server-two-octet/plain+attributes-reversed" under-test="target" check="2"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/route-server-two-octet/plain+attributes-reversed" under-test="target" finding="rfc4271-4-well-formed"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/two-octet-validation/origin+attributes-reversed" under-test="target" check="1"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/two-octet-validation/origin+attributes-reversed" under-test="target" check="5"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="pairs/two-octet-validation/origin+attributes-reversed" under-test="target" finding="rfc4271-4-well-formed"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc1997/well-known/as" under-test="target" check="1"
         subject="target -&gt; outside  192.0.2.0/26"
         observed="route present, with as-path 64500 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/as" under-test="target" check="4"
         subject="target -&gt; outside  2001:db8:1::/48"
         observed="route present, with as-path 64500 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/as" under-test="target" check="7"
         subject="target -&gt; outside  192.0.2.64/26"
         observed="route present, with as-path 64500 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/as" under-test="target" check="8"
         subject="target -&gt; inside  192.0.2.64/26"
         observed="route present, with as-path 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/as" under-test="target" check="9"
         subject="target -&gt; outside  2001:db8:2::/48"
         observed="route present, with as-path 64500 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/as" under-test="target" check="10"
         subject="target -&gt; inside  2001:db8:2::/48"
         observed="route present, with as-path 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/as" under-test="target" check="11"
         subject="target -&gt; outside  192.0.2.128/26"
         observed="route present, with as-path 64500 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/as" under-test="target" check="13"
         subject="target -&gt; outside  2001:db8:3::/48"
         observed="route present, with as-path 64500 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/as" under-test="target" check="17"
         subject="target -&gt; outside  203.0.113.0/24"
         observed="route present, with as-path 64500 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/confederation" under-test="target" check="1"
         subject="target -&gt; outside  192.0.2.0/26"
         observed="route present, with as-path 64500 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/confederation" under-test="target" check="5"
         subject="target -&gt; outside  2001:db8:1::/48"
         observed="route present, with as-path 64500 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/confederation" under-test="target" check="9"
         subject="target -&gt; outside  192.0.2.64/26"
         observed="route present, with as-path 64500 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/confederation" under-test="target" check="10"
         subject="target -&gt; inside  192.0.2.64/26"
         observed="route present, with as-path 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/confederation" under-test="target" check="11"
         subject="target -&gt; member  192.0.2.64/26"
         observed="route present, with as-path (65002) 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/confederation" under-test="target" check="12"
         subject="target -&gt; outside  2001:db8:2::/48"
         observed="route present, with as-path 64500 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/confederation" under-test="target" check="13"
         subject="target -&gt; inside  2001:db8:2::/48"
         observed="route present, with as-path 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/confederation" under-test="target" check="14"
         subject="target -&gt; member  2001:db8:2::/48"
         observed="route present, with as-path (65002) 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/confederation" under-test="target" check="15"
         subject="target -&gt; outside  192.0.2.128/26"
         observed="route present, with as-path 64500 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/confederation" under-test="target" check="16"
         subject="target -&gt; member  192.0.2.128/26"
         observed="route present, with as-path (65002) 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/confederation" under-test="target" check="18"
         subject="target -&gt; outside  2001:db8:3::/48"
         observed="route present, with as-path 64500 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/confederation" under-test="target" check="19"
         subject="target -&gt; member  2001:db8:3::/48"
         observed="route present, with as-path (65002) 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc1997/well-known/confederation" under-test="target" check="23"
         subject="target -&gt; outside  203.0.113.0/24"
         observed="route present, with as-path 64500 64497"
         reason="It passes on routes with NO_EXPORT, NO_ADVERTISE and NO_EXPORT_SUBCONFED."/>
  <known scenario="rfc2918/resend/plain" under-test="target" check="4"
         subject="target -&gt; receiver  203.0.113.0/24"
         observed="route present, with as-path 64500 64497"
         reason="It passes on routes with NO_EXPORT, as in rfc1997/well-known."/>
  <known scenario="rfc4271/bad-header" under-test="target" finding="crash"
         subject="target"
         reason="It crashes on a message of type 0."/>
  <known scenario="rfc4271/local-pref" under-test="target" check="4"
         subject="at target, from east  203.0.113.0/24"
         observed="best route from outside"
         reason="It chooses a route by the LOCAL_PREF of an external neighbour."/>
  <known scenario="rfc4271/odd-updates" under-test="target" check="10"
         subject="target -&gt; receiver  198.18.8.0/24"
         observed="route withdrawn"
         reason="It withdraws a route when the unused bits of an attribute&#39;s flags are set."/>
  <known scenario="rfc4271/spared-neighbour" under-test="target" check="2"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with as-path 64500 64497 64496"
         reason="RFC 4271 §9.1.3: It spares a neighbour a path through its own AS, but leaves it the older route."/>
  <known scenario="rfc4271/unknown-attribute" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present; attribute 200 0xCAFE with flags 0xC0"
         reason="It passes an unknown attribute on without the Partial bit."/>
  <known scenario="rfc4271/unknown/parameter" under-test="target" finding="silence"
         subject="neighbour -&gt; target"
         reason="It accepts an OPEN with an unknown Optional Parameter. Pathproof reports that as a session that did not open."/>
  <known scenario="rfc4271/unknown/transitive" under-test="target" check="2"
         subject="target -&gt; receiver  198.18.1.0/24"
         observed="route present; attribute 200 present with flags 0xC0; attribute 201 0xBEEF with flags 0xC0"
         reason="It passes an unknown attribute on without the Partial bit."/>
  <known scenario="rfc4271/unknown/transitive" under-test="target" check="4"
         subject="target -&gt; receiver  198.18.2.0/24"
         observed="route present; attribute 200 0xCAFE with flags 0xE0; attribute 201 0xBEEF with flags 0xC0"
         reason="It passes an unknown attribute on without the Partial bit."/>
  <known scenario="rfc4271/unknown/transitive" under-test="target" check="6"
         subject="target -&gt; receiver  198.18.3.0/24"
         observed="route present; attribute 200 0xCAFE with flags 0xC0; attribute 201 0xBEEF with flags 0xC0"
         reason="It passes an unknown attribute on without the Partial bit."/>
  <known scenario="rfc4271/unknown/transitive" under-test="target" check="8"
         subject="target -&gt; receiver  198.18.4.0/24"
         observed="route present; attribute 200 0xCAFE with flags 0xC0; attribute 201 0xBEEF with flags 0xC0"
         reason="It passes an unknown attribute on without the Partial bit."/>
  <known scenario="rfc4271/unknown/transitive" under-test="target" check="10"
         subject="target -&gt; receiver  198.18.5.0/24"
         observed="route present; attribute 163 0xCAFE with flags 0xC0; attribute 201 0xBEEF with flags 0xC0"
         reason="It passes an unknown attribute on without the Partial bit."/>
  <known scenario="rfc4271/unknown/transitive" under-test="target" check="12"
         subject="target -&gt; receiver  198.18.6.0/24"
         observed="route present; attribute 194 0xCAFE with flags 0xC0; attribute 201 0xBEEF with flags 0xC0"
         reason="It passes an unknown attribute on without the Partial bit."/>
  <known scenario="rfc4271/unknown/transitive" under-test="target" check="14"
         subject="target -&gt; receiver  198.18.7.0/24"
         observed="route present; attribute 142 0xCAFE with flags 0xC0; attribute 201 0xBEEF with flags 0xC0"
         reason="It passes an unknown attribute on without the Partial bit."/>
  <known scenario="rfc4271/unknown/transitive" under-test="target" check="16"
         subject="target -&gt; receiver  198.18.8.0/24"
         observed="route present; attribute 250 present with flags 0xC0; attribute 201 0xBEEF with flags 0xC0"
         reason="It passes an unknown attribute on without the Partial bit."/>
  <known scenario="rfc4271/unknown/transitive" under-test="target" check="18"
         subject="target -&gt; receiver  198.18.9.0/24"
         observed="route present; attribute 250 present with flags 0xC0; attribute 201 0xBEEF with flags 0xC0"
         reason="It passes an unknown attribute on without the Partial bit."/>
  <known scenario="rfc4271/unknown/transitive" under-test="target" check="20"
         subject="target -&gt; receiver  198.18.10.0/24"
         observed="route present; attribute 250 present with flags 0xC0; attribute 201 0xBEEF with flags 0xC0"
         reason="It passes an unknown attribute on without the Partial bit."/>
  <known scenario="rfc4271/withdrawn-and-announced" under-test="target" check="1"
         subject="target -&gt; receiver  198.18.1.0/24"
         observed="route withdrawn"
         reason="It withdraws a prefix that one UPDATE both withdraws and announces."/>
  <known scenario="rfc4724/forwarding-lost" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with as-path 64500 64497"
         reason="It keeps stale routes when the neighbour comes back with the Forwarding State bit clear."/>
  <known scenario="rfc4724/forwarding-lost" under-test="target" check="2"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route present, with as-path 64500 64497"
         reason="It keeps stale routes when the neighbour comes back with the Forwarding State bit clear."/>
  <known scenario="rfc4724/judged-while-stale/origin" under-test="target" check="2"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with as-path 64500 64497 64496"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="rfc6793/confederation+attributes-reversed" under-test="target" check="1"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/confederation+attributes-reversed" under-test="target" check="2"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/confederation+attributes-reversed" under-test="target" finding="rfc4271-4-well-formed"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/either-width" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present; as-path 64500 4226939890 33684464"
         reason="RFC 4271 §4.3: It guesses the width of the ASes in an AS_PATH, and passes on a wrong path."/>
  <known scenario="rfc6793/from-four-octet" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present; as-path 64500 64497 64496; attribute 17 absent"
         reason="It uses the AS4_PATH of a four-octet neighbour, for origin validation too."/>
  <known scenario="rfc6793/from-four-octet" under-test="target" check="2"
         subject="target -&gt; receiver  198.51.100.0/24"
         observed="route present; as-path 64500 64497 65536; attribute 7 0x00010000C0000201; attribute 17 absent; attribute 18 absent"
         reason="It uses the AS4_PATH of a four-octet neighbour, for origin validation too."/>
  <known scenario="rfc6793/from-four-octet+attributes-reversed" under-test="target" check="1"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/from-four-octet+attributes-reversed" under-test="target" check="2"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/from-four-octet+attributes-reversed" under-test="target" finding="rfc4271-4-well-formed"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/large-own-as+attributes-reversed" under-test="target" check="6"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/large-own-as+attributes-reversed" under-test="target" finding="rfc4271-4-well-formed"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/malformed" under-test="target" check="1"
         subject="target -&gt; receiver  198.18.1.0/24"
         observed="route none"
         reason="It drops the route, where only a malformed AS4_PATH or AS4_AGGREGATOR is to be discarded."/>
  <known scenario="rfc6793/malformed" under-test="target" check="2"
         subject="target -&gt; receiver  198.18.2.0/24"
         observed="route none"
         reason="It drops the route, where only a malformed AS4_PATH or AS4_AGGREGATOR is to be discarded."/>
  <known scenario="rfc6793/malformed" under-test="target" check="3"
         subject="target -&gt; receiver  198.18.3.0/24"
         observed="route none"
         reason="It drops the route, where only a malformed AS4_PATH or AS4_AGGREGATOR is to be discarded."/>
  <known scenario="rfc6793/malformed" under-test="target" check="4"
         subject="target -&gt; receiver  198.18.4.0/24"
         observed="route none"
         reason="It drops the route, where only a malformed AS4_PATH or AS4_AGGREGATOR is to be discarded."/>
  <known scenario="rfc6793/malformed" under-test="target" check="5"
         subject="target -&gt; receiver  198.18.5.0/24"
         observed="route none"
         reason="It drops the route, where only a malformed AS4_PATH or AS4_AGGREGATOR is to be discarded."/>
  <known scenario="rfc6793/malformed" under-test="target" check="6"
         subject="target -&gt; receiver  198.18.6.0/24"
         observed="route none"
         reason="It drops the route, where only a malformed AS4_PATH or AS4_AGGREGATOR is to be discarded."/>
  <known scenario="rfc6793/malformed" under-test="target" check="7"
         subject="target -&gt; receiver  198.18.7.0/24"
         observed="route none"
         reason="It drops the route, where only a malformed AS4_PATH or AS4_AGGREGATOR is to be discarded."/>
  <known scenario="rfc6793/merge" under-test="target" check="11"
         subject="target -&gt; receiver  198.18.6.0/24"
         observed="route present; as-path 64500 64497 65536"
         reason="It uses the AS4 attributes though AGGREGATOR does not hold AS_TRANS."/>
  <known scenario="rfc6793/merge" under-test="target" check="17"
         subject="target -&gt; receiver  198.18.6.0/24"
         observed="route present; attribute 7 0x00010000C0000201"
         reason="It uses the AS4 attributes though AGGREGATOR does not hold AS_TRANS."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="1"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="2"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="3"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="4"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="5"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="6"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="7"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="8"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="11"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="12"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="13"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="14"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="15"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="16"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="17"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" check="18"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/merge+attributes-reversed" under-test="target" finding="rfc4271-4-well-formed"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/verdicts/origin" under-test="target" check="5"
         subject="at target, from sender  198.18.5.0/24"
         observed="origin valid"
         reason="It uses the AS4 attributes though AGGREGATOR does not hold AS_TRANS."/>
  <known scenario="rfc6793/verdicts/origin" under-test="target" check="6"
         subject="at target, from receiver  198.18.6.0/24"
         observed="origin valid"
         reason="It uses the AS4_PATH of a four-octet neighbour, for origin validation too."/>
  <known scenario="rfc6793/verdicts/origin" under-test="target" check="7"
         subject="at target, from receiver  198.18.7.0/24"
         observed="origin invalid"
         reason="It uses the AS4_PATH of a four-octet neighbour, for origin validation too."/>
  <known scenario="rfc6793/verdicts/origin+attributes-reversed" under-test="target" check="1"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/verdicts/origin+attributes-reversed" under-test="target" check="3"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6793/verdicts/origin+attributes-reversed" under-test="target" finding="rfc4271-4-well-formed"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc6811/as-set" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not-found"
         reason="A covered route whose path ends in an AS_SET is NotFound, not Invalid."/>
  <known scenario="rfc6811/changes" under-test="target" check="2"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="rfc6811/changes" under-test="target" check="3"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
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
  <known scenario="rfc7606/external-local-pref" under-test="target" check="1"
         subject="at target, from short  192.0.2.0/24"
         observed="best route from long"
         reason="It chooses routes by a LOCAL_PREF from an external neighbour."/>
  <known scenario="rfc7606/internal" under-test="target" check="7"
         subject="target -&gt; receiver  198.18.4.0/24"
         observed="route present, with as-path 64500 64499"
         reason="It accepts an empty CLUSTER_LIST or COMMUNITIES."/>
  <known scenario="rfc7606/malformed-attributes/lengths" under-test="target" check="16"
         subject="target -&gt; receiver  198.18.6.0/24"
         observed="route present, with as-path 64500 64510 64496"
         reason="It accepts an empty CLUSTER_LIST or COMMUNITIES."/>
  <known scenario="rfc7606/overrun" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with as-path 64500 64497"
         reason="It keeps the old route when an attribute overruns the list."/>
  <known scenario="rfc7606/reset" under-test="target" check="4"
         subject="target -&gt; s4"
         observed="message none; the session is up"
         reason="It keeps the session after an UPDATE with a malformed attribute and no prefix."/>
  <known scenario="rfc7606/route-survives" under-test="target" check="3"
         subject="target -&gt; receiver  198.18.2.0/24"
         observed="route present; attribute 7 present; attribute 1 0x02"
         reason="It passes on an AGGREGATOR of six octets from a four-octet neighbour."/>
  <known scenario="rfc7606/route-survives" under-test="target" check="5"
         subject="target -&gt; receiver  198.18.3.0/24"
         observed="route none"
         reason="It drops an external route for a malformed LOCAL_PREF, ORIGINATOR_ID or CLUSTER_LIST, where only the attribute is to go."/>
  <known scenario="rfc7606/route-survives" under-test="target" check="9"
         subject="target -&gt; receiver  198.18.5.0/24"
         observed="route none"
         reason="It drops an external route for a malformed LOCAL_PREF, ORIGINATOR_ID or CLUSTER_LIST, where only the attribute is to go."/>
  <known scenario="rfc7606/route-survives" under-test="target" check="11"
         subject="target -&gt; receiver  198.18.6.0/24"
         observed="route none"
         reason="It drops an external route for a malformed LOCAL_PREF, ORIGINATOR_ID or CLUSTER_LIST, where only the attribute is to go."/>
  <known scenario="rfc7606/unreadable-prefixes" under-test="target" check="3"
         subject="target -&gt; s3"
         observed="message none; the session is up"
         reason="It keeps the session, and the family&#39;s routes, after a multiprotocol attribute that cannot be read."/>
  <known scenario="rfc7606/unreadable-prefixes" under-test="target" check="4"
         subject="target -&gt; s4"
         observed="message none; the session is up"
         reason="It keeps the session, and the family&#39;s routes, after a multiprotocol attribute that cannot be read."/>
  <known scenario="rfc7606/unreadable-prefixes" under-test="target" check="5"
         subject="target -&gt; s5"
         observed="message none; the session is up"
         reason="It keeps the session, and the family&#39;s routes, after a multiprotocol attribute that cannot be read."/>
  <known scenario="rfc7606/whole-update" under-test="target" check="14"
         subject="target -&gt; receiver  198.18.6.0/24"
         observed="route present, with as-path 64500 64508"
         reason="It keeps the old route when the attributes end in a cut-off header with Extended Length."/>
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
  <known scenario="rfc7607/as4-path+attributes-reversed" under-test="target" check="1"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc7607/as4-path+attributes-reversed" under-test="target" finding="rfc4271-4-well-formed"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc7607/as4-path+attributes-reversed" under-test="target" finding="rfc7607-2-never-send"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="rfc7705/loop" under-test="PE" check="2"
         subject="PE -&gt; core  198.51.100.0/24"
         observed="route present, with as-path 64505 64499"
         reason="It ignores a looped route, and keeps the one that this replaces."/>
  <known scenario="rfc8092/length" under-test="target" check="5"
         subject="target -&gt; receiver  192.0.2.192/26"
         observed="route present, malformed: attribute 32: its value is cut short: 4 octets needed, 0 left"
         reason="It accepts a large communities attribute of length 0, and passes it on."/>
  <known scenario="rfc8092/length" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; observer of target"
         reason="It accepts a large communities attribute of length 0, and passes it on."/>
  <known scenario="rfc8092/length" under-test="target" finding="rfc4271-4-well-formed"
         subject="target -&gt; receiver"
         reason="It accepts a large communities attribute of length 0, and passes it on."/>
  <known scenario="rfc8206/roas-for-both" under-test="ISP" check="4"
         subject="at ISP, from PE  203.0.113.0/24"
         observed="origin invalid"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="rfc8654/at-4096" under-test="target" check="2"
         subject="target -&gt; receiver  198.18.2.0/24"
         observed="route present, with as-path 64500 64506"
         reason="It leaves the old route with a neighbour when the replacement is too large to send."/>
  <known scenario="rfc8654/at-4096" under-test="target" check="3"
         subject="target -&gt; s3"
         observed="message none; the session is up"
         reason="It accepts a message of over 4,096 octets."/>
  <known scenario="rfc8654/not-offered" under-test="target" check="1"
         subject="target -&gt; sender"
         observed="message none; the session is up"
         reason="It accepts a message of over 4,096 octets."/>
  <known scenario="rfc8893/export" under-test="target" check="7"
         subject="target -&gt; guarded  2001:db8:1::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="rfc8893/export" under-test="target" check="8"
         subject="target -&gt; guarded  203.0.113.0/24"
         observed="route present, with as-path 64500 64497 64496"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="rtr/bad-pdu/short-prefix" under-test="target" finding="crash"
         subject="target"
         reason="It crashes on an IPv4 Prefix PDU that is too short."/>
  <known scenario="rtr/bad-pdu/unknown-type" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after a fatal Error Report, or a PDU of an unknown type."/>
  <known scenario="rtr/bad-record/duplicate" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It raises no error for a duplicate record."/>
  <known scenario="rtr/bad-record/unknown-withdrawal" under-test="target" check="3"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after the withdrawal of a record that it does not hold."/>
  <known scenario="rtr/cache-reset" under-test="target" check="2"
         subject="at target, from sender  192.0.2.0/25"
         observed="origin invalid"
         reason="A ROA that is gone survives the reload after a Cache Reset."/>
  <known scenario="rtr/error-report" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after a fatal Error Report, or a PDU of an unknown type."/>
  <known scenario="rtr/malformed/error-report/no-lengths" under-test="target" finding="crash"
         subject="target"
         reason="It crashes on an RTR PDU that is too short, and on an Error Report with wrong inner lengths."/>
  <known scenario="rtr/malformed/error-report/quote-too-long" under-test="target" finding="crash"
         subject="target"
         reason="It crashes on an RTR PDU that is too short, and on an Error Report with wrong inner lengths."/>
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
         reason="It crashes on an RTR PDU that is too short, and on an Error Report with wrong inner lengths."/>
  <known scenario="rtr/malformed/other/serial-notify-short" under-test="target" finding="crash"
         subject="target"
         reason="It crashes on an RTR PDU that is too short, and on an Error Report with wrong inner lengths."/>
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
         reason="It crashes on an RTR PDU that is too short, and on an Error Report with wrong inner lengths."/>
  <known scenario="rtr/malformed/roa/ipv4-max-33" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin valid"
         reason="It uses a ROA whose lengths are impossible."/>
  <known scenario="rtr/malformed/roa/ipv4-max-below-length" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin invalid"
         reason="It uses a ROA whose lengths are impossible."/>
  <known scenario="rtr/malformed/roa/ipv6-length-255" under-test="target" check="1"
         subject="at target, from sender  2001:db8::/32"
         observed="origin valid"
         reason="It uses a ROA whose lengths are impossible."/>
  <known scenario="rtr/malformed/roa/ipv6-max-129" under-test="target" check="1"
         subject="at target, from sender  2001:db8::/32"
         observed="origin valid"
         reason="It uses a ROA whose lengths are impossible."/>
  <known scenario="rtr/records/duplicate/ipv6-in-one-response" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It raises no error for a duplicate record."/>
  <known scenario="rtr/records/unknown-withdrawal/other-max-length" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after the withdrawal of a record that it does not hold."/>
  <known scenario="rtr/sequence/record-outside" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It uses a ROA that comes outside a response."/>
  <known scenario="rtr/sequence/session-id/version-0" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the session and the records when the Session ID changes."/>
  <known scenario="rtr/sequence/session-id/version-0" under-test="target" check="2"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin valid"
         reason="It keeps the session and the records when the Session ID changes."/>
  <known scenario="rtr/time/late/silent" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="rtr/time/late/silent" under-test="target" check="2"
         subject="at target, from sender  2001:db8::/32"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="rtr/time/reload-by-effect/cache-reset" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route none"
         reason="A ROA that is gone survives the reload after a Cache Reset."/>
  <known scenario="rtr/time/reset/version-0" under-test="target" check="1"
         subject="at target, from sender  192.0.2.0/24"
         observed="origin valid"
         reason="A ROA that is gone survives the reload after a Cache Reset."/>
  <known scenario="rtr/time/reset/version-0" under-test="target" check="3"
         subject="at target, from sender  198.51.100.0/24"
         observed="origin valid"
         reason="A ROA that is gone survives the reload after a Cache Reset."/>
  <known scenario="rtr/version-0/duplicate" under-test="target" check="1"
         subject="target -&gt; cache"
         observed="Error Report none"
         reason="It raises no error for a duplicate record."/>
  <known scenario="rtr/version-0/duplicate" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It raises no error for a duplicate record."/>
  <known scenario="rtr/version-0/error-report" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after a fatal Error Report, or a PDU of an unknown type."/>
  <known scenario="rtr/version-0/unknown-withdrawal" under-test="target" check="2"
         subject="target -&gt; cache"
         observed="session kept"
         reason="It keeps the RTR session after the withdrawal of a record that it does not hold."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="7"
         subject="target -&gt; receiver  198.18.1.0/24"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="8"
         subject="target -&gt; receiver  198.18.2.0/24"
         observed="route present; as-path 64500 64498 64498 64496"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="9"
         subject="target -&gt; receiver  198.18.3.0/24"
         observed="route present; as-path 64500 64501 64501 64501 64496"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="10"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="11"
         subject="target -&gt; receiver  2001:db8:2::/48"
         observed="route present; as-path 64500 64498 64498 64496"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="12"
         subject="target -&gt; receiver  2001:db8:3::/48"
         observed="route present; as-path 64500 64501 64501 64501 64496"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="19"
         subject="target -&gt; receiver  198.18.1.0/24"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="20"
         subject="target -&gt; receiver  198.18.2.0/24"
         observed="route present; as-path 64500 64498 64498 64496"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="21"
         subject="target -&gt; receiver  198.18.3.0/24"
         observed="route present; as-path 64500 64501 64501 64501 64496"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="22"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="23"
         subject="target -&gt; receiver  2001:db8:2::/48"
         observed="route present; as-path 64500 64498 64498 64496"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="24"
         subject="target -&gt; receiver  2001:db8:3::/48"
         observed="route present; as-path 64500 64501 64501 64501 64496"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/back-and-forth/origin" under-test="target" check="25"
         subject="target -&gt; receiver  198.18.3.0/24"
         observed="route present; as-path 64500 64501 64501 64501 64496"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/cache-reset/origin" under-test="target" check="1"
         subject="at target, from sender  198.18.1.64/26"
         observed="origin valid"
         reason="A ROA that is gone survives the reload after a Cache Reset."/>
  <known scenario="state/cache-reset/origin" under-test="target" check="3"
         subject="at target, from sender  198.18.2.64/26"
         observed="origin valid"
         reason="A ROA that is gone survives the reload after a Cache Reset."/>
  <known scenario="state/cache-reset/origin" under-test="target" check="8"
         subject="at target, from sender  198.18.4.0/26"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/cache-reset/origin" under-test="target" check="9"
         subject="at target, from sender  198.18.4.128/26"
         observed="origin valid"
         reason="A ROA that is gone survives the reload after a Cache Reset."/>
  <known scenario="state/late-neighbour/origin" under-test="target" check="3"
         subject="target -&gt; receiver  198.18.3.0/24"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/late-neighbour/origin" under-test="target" check="7"
         subject="target -&gt; receiver  2001:db8:3::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="1"
         subject="target -&gt; receiver  2001:db8:100::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="2"
         subject="target -&gt; receiver  2001:db8:157::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="3"
         subject="target -&gt; receiver  2001:db8:199::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="4"
         subject="target -&gt; receiver  2001:db8:200::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="5"
         subject="target -&gt; receiver  2001:db8:257::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="6"
         subject="target -&gt; receiver  2001:db8:299::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="7"
         subject="target -&gt; receiver  2001:db8:300::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="8"
         subject="target -&gt; receiver  2001:db8:357::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/many-routes/origin" under-test="target" check="9"
         subject="target -&gt; receiver  2001:db8:399::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/new-open/four-octet+attributes-reversed" under-test="target" check="1"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="state/new-open/four-octet+attributes-reversed" under-test="target" finding="rfc4271-4-well-formed"
         reason="When AS4_PATH comes before AS_PATH, the merged path takes the place of another attribute, and it sends a malformed UPDATE."/>
  <known scenario="state/not-revived/origin" under-test="target" check="9"
         subject="target -&gt; receiver  198.18.9.0/24"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/not-revived/origin" under-test="target" check="18"
         subject="target -&gt; receiver  2001:db8:9::/48"
         observed="route none"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="1"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="2"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="3"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="4"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="5"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="6"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="7"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="8"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="9"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="10"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="11"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="12"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="13"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="14"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="15"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="16"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="17"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="18"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="19"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="20"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="21"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="22"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="23"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="24"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="25"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="26"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="27"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="28"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="29"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="30"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="31"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="32"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="33"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="34"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="35"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="36"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="37"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="38"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="39"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="40"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="41"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="42"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="43"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="44"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="45"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="46"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="47"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="48"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="49"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="50"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="51"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="52"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="53"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="54"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="61"
         subject="at target, from sender  198.18.0.0/22"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="62"
         subject="at target, from sender  198.18.1.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="63"
         subject="at target, from sender  198.18.3.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="64"
         subject="at target, from sender  2001:db8::/42"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="65"
         subject="at target, from sender  2001:db8:10::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/each-roa" under-test="target" check="66"
         subject="at target, from sender  2001:db8:30::/44"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/nested" under-test="target" check="2"
         subject="at target, from sender  198.18.143.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/nested" under-test="target" check="3"
         subject="at target, from sender  198.18.0.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/nested" under-test="target" check="4"
         subject="at target, from sender  198.18.143.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/nested" under-test="target" check="6"
         subject="at target, from sender  198.18.143.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/nested" under-test="target" check="7"
         subject="at target, from sender  198.18.0.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/nested" under-test="target" check="8"
         subject="at target, from sender  198.18.143.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/nested" under-test="target" check="10"
         subject="at target, from sender  198.18.143.0/24"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/nested" under-test="target" check="14"
         subject="at target, from sender  2001:db8:8fff::/48"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/nested" under-test="target" check="15"
         subject="at target, from sender  2001:db8::/48"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/nested" under-test="target" check="16"
         subject="at target, from sender  2001:db8:8fff::/48"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/nested" under-test="target" check="18"
         subject="at target, from sender  2001:db8:8fff::/48"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/nested" under-test="target" check="19"
         subject="at target, from sender  2001:db8::/48"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/nested" under-test="target" check="20"
         subject="at target, from sender  2001:db8:8fff::/48"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/nested" under-test="target" check="22"
         subject="at target, from sender  2001:db8:8fff::/48"
         observed="origin not-found"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/one-origin-twice/ipv4" under-test="target" check="1"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with as-path 64500 64497 64601"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/origin/one-origin-twice/ipv6" under-test="target" check="1"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route present, with as-path 64500 64497 64601"
         reason="It does not revalidate routes after a ROA changes."/>
  <known scenario="state/reflected" under-test="target" check="3"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with as-path 64496"
         reason="RFC 4271 §9.1.3: It leaves a reflected route with non-clients when the route of a non-client takes its place."/>
  <known scenario="state/unusable/loop" under-test="target" check="7"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present, with as-path 64500 64497 64496"
         reason="It ignores a looped route, and keeps the one that this replaces."/>
  <known scenario="state/unusable/loop" under-test="target" check="9"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route present, with as-path 64500 64497 64496"
         reason="It ignores a looped route, and keeps the one that this replaces."/>
  <known scenario="state/unusable/loop" under-test="target" check="20"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present; as-path 64500 64498 64498 64498 64498 64496"
         reason="It ignores a looped route, and keeps the one that this replaces."/>
  <known scenario="state/unusable/loop" under-test="target" check="22"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route present; as-path 64500 64498 64498 64498 64498 64496"
         reason="It ignores a looped route, and keeps the one that this replaces."/>
  <known scenario="state/unusable/loop" under-test="target" check="29"
         subject="target -&gt; receiver  192.0.2.0/24"
         observed="route present; as-path 64500 64497 64496"
         reason="It ignores a looped route, and keeps the one that this replaces."/>
  <known scenario="state/unusable/loop" under-test="target" check="31"
         subject="target -&gt; receiver  2001:db8:1::/48"
         observed="route present; as-path 64500 64497 64496"
         reason="It ignores a looped route, and keeps the one that this replaces."/>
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
  <unsupported scenario="pairs/migration-confederation/both-shown" under-test="target"/>
  <unsupported scenario="pairs/migration-confederation/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-prepend/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-reflector/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-route-server/signed" under-test="target"/>
  <unsupported scenario="pairs/migration-two-octet/both-shown" under-test="target"/>
  <unsupported scenario="pairs/migration-validation/aspa" under-test="target"/>
  <unsupported scenario="pairs/migration-validation/aspa-both-shown" under-test="target"/>
  <unsupported scenario="pairs/migration-validation/signed" under-test="target"/>
  <unsupported scenario="pairs/neighbours/aspa-direction" under-test="target"/>
  <unsupported scenario="pairs/neighbours/bgpsec" under-test="target"/>
  <unsupported scenario="pairs/neighbours/dual-as" under-test="target"/>
  <unsupported scenario="pairs/neighbours/extended-messages" under-test="target"/>
  <unsupported scenario="pairs/neighbours/first-as" under-test="target"/>
  <unsupported scenario="pairs/neighbours/local-as-modes" under-test="target"/>
  <unsupported scenario="pairs/neighbours/local-as/signed" under-test="target"/>
  <unsupported scenario="pairs/neighbours/pcount-zero/configured" under-test="target"/>
  <unsupported scenario="pairs/neighbours/pcount-zero/route-server" under-test="target"/>
  <unsupported scenario="pairs/neighbours/prepend/signed" under-test="target"/>
  <unsupported scenario="pairs/neighbours/roles" under-test="target"/>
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
  <unsupported scenario="rfc6793/otc" under-test="target"/>
  <unsupported scenario="rfc6793/verdicts/aspa" under-test="target"/>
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
  <unsupported scenario="rfc8481/own-routes/at-egress" under-test="target"/>
  <unsupported scenario="rfc8481/own-routes/at-origination" under-test="target"/>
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
  <unsupported scenario="rfc8654/extended" under-test="target"/>
  <unsupported scenario="rfc8654/one-sided" under-test="target"/>
  <unsupported scenario="rfc8654/switched-off" under-test="target"/>
  <unsupported scenario="rfc9234/multicast" under-test="target"/>
  <unsupported scenario="rfc9234/otc/egress/to-client" under-test="target"/>
  <unsupported scenario="rfc9234/otc/egress/to-customer" under-test="target"/>
  <unsupported scenario="rfc9234/otc/egress/to-peer" under-test="target"/>
  <unsupported scenario="rfc9234/otc/egress/to-provider" under-test="target"/>
  <unsupported scenario="rfc9234/otc/egress/to-route-server" under-test="target"/>
  <unsupported scenario="rfc9234/otc/encodings" under-test="target"/>
  <unsupported scenario="rfc9234/otc/ingress/from-peer" under-test="target"/>
  <unsupported scenario="rfc9234/otc/ingress/from-provider" under-test="target"/>
  <unsupported scenario="rfc9234/otc/ingress/from-route-server" under-test="target"/>
  <unsupported scenario="rfc9234/otc/inside" under-test="target"/>
  <unsupported scenario="rfc9234/otc/leak/from-client" under-test="target"/>
  <unsupported scenario="rfc9234/otc/leak/from-customer" under-test="target"/>
  <unsupported scenario="rfc9234/otc/leak/from-peer" under-test="target"/>
  <unsupported scenario="rfc9234/otc/malformed/long" under-test="target"/>
  <unsupported scenario="rfc9234/otc/malformed/short" under-test="target"/>
  <unsupported scenario="rfc9234/otc/presented-as/confederation" under-test="target"/>
  <unsupported scenario="rfc9234/otc/presented-as/local-as" under-test="target"/>
  <unsupported scenario="rfc9234/otc/values" under-test="target"/>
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
  <unsupported scenario="rfc9234/roles/other-pairs" under-test="target"/>
  <unsupported scenario="rfc9234/roles/repeated" under-test="target"/>
  <unsupported scenario="rfc9234/roles/strict" under-test="target"/>
  <unsupported scenario="rfc9324/no-refresh/aspa" under-test="target"/>
  <unsupported scenario="rfc9774/as-set" under-test="target"/>
  <unsupported scenario="rfc9774/confed-set" under-test="target"/>
  <unsupported scenario="rtr/aspa-providers/as-zero-alone" under-test="target"/>
  <unsupported scenario="rtr/aspa-providers/no-providers" under-test="target"/>
  <unsupported scenario="rtr/bad-pdu/unknown-type" under-test="target"/>
  <unsupported scenario="rtr/bad-record/unknown-withdrawal" under-test="target"/>
  <unsupported scenario="rtr/flush" under-test="target"/>
  <unsupported scenario="rtr/malformed/aspa/part-of-an-as" under-test="target"/>
  <unsupported scenario="rtr/malformed/aspa/withdrawal-with-providers" under-test="target"/>
  <unsupported scenario="rtr/malformed/error-code" under-test="target"/>
  <unsupported scenario="rtr/malformed/other/aspa-short" under-test="target"/>
  <unsupported scenario="rtr/malformed/other/router-key-short" under-test="target"/>
  <unsupported scenario="rtr/older-answer" under-test="target"/>
  <unsupported scenario="rtr/records/alike-keys" under-test="target"/>
  <unsupported scenario="rtr/records/duplicate/key" under-test="target"/>
  <unsupported scenario="rtr/records/largest-aspa" under-test="target"/>
  <unsupported scenario="rtr/records/one-response/key" under-test="target"/>
  <unsupported scenario="rtr/records/one-response/roa" under-test="target"/>
  <unsupported scenario="rtr/records/replaced-aspa" under-test="target"/>
  <unsupported scenario="rtr/records/reserved/aspa" under-test="target"/>
  <unsupported scenario="rtr/records/reserved/key" under-test="target"/>
  <unsupported scenario="rtr/records/reserved/roa" under-test="target"/>
  <unsupported scenario="rtr/records/spare-flags" under-test="target"/>
  <unsupported scenario="rtr/records/spare-flags-1/key" under-test="target"/>
  <unsupported scenario="rtr/records/spare-flags-1/roa" under-test="target"/>
  <unsupported scenario="rtr/records/there-and-back/aspa" under-test="target"/>
  <unsupported scenario="rtr/records/there-and-back/key" under-test="target"/>
  <unsupported scenario="rtr/records/unknown-withdrawal/other-customer" under-test="target"/>
  <unsupported scenario="rtr/records/unknown-withdrawal/other-public-key" under-test="target"/>
  <unsupported scenario="rtr/router-key" under-test="target"/>
  <unsupported scenario="rtr/sequence/out-of-turn/second-end-of-data" under-test="target"/>
  <unsupported scenario="rtr/sequence/session-id/serial-notify" under-test="target"/>
  <unsupported scenario="rtr/session-id" under-test="target"/>
  <unsupported scenario="rtr/session-id-at-end" under-test="target"/>
  <unsupported scenario="rtr/time/after-error/key" under-test="target"/>
  <unsupported scenario="rtr/time/after-error/roa-and-aspa" under-test="target"/>
  <unsupported scenario="rtr/time/after-outage" under-test="target"/>
  <unsupported scenario="rtr/time/expiry/down" under-test="target"/>
  <unsupported scenario="rtr/time/expiry/silent" under-test="target"/>
  <unsupported scenario="rtr/time/expiry/up" under-test="target"/>
  <unsupported scenario="rtr/time/farewell/restart" under-test="target"/>
  <unsupported scenario="rtr/time/farewell/shutdown" under-test="target"/>
  <unsupported scenario="rtr/time/late/down" under-test="target"/>
  <unsupported scenario="rtr/time/late/no-data" under-test="target"/>
  <unsupported scenario="rtr/time/no-data" under-test="target"/>
  <unsupported scenario="rtr/time/outage" under-test="target"/>
  <unsupported scenario="rtr/time/polling" under-test="target"/>
  <unsupported scenario="rtr/time/reload-by-effect/restart" under-test="target"/>
  <unsupported scenario="rtr/time/reset/aspa" under-test="target"/>
  <unsupported scenario="rtr/time/reset/key" under-test="target"/>
  <unsupported scenario="rtr/time/restart/aspa" under-test="target"/>
  <unsupported scenario="rtr/time/restart/roa" under-test="target"/>
  <unsupported scenario="rtr/time/serial-wrap" under-test="target"/>
  <unsupported scenario="rtr/time/unfinished" under-test="target"/>
  <unsupported scenario="rtr/two-caches/by-source" under-test="target"/>
  <unsupported scenario="rtr/two-caches/failover/down" under-test="target"/>
  <unsupported scenario="rtr/two-caches/failover/no-data" under-test="target"/>
  <unsupported scenario="rtr/version-0/unknown-withdrawal" under-test="target"/>
  <unsupported scenario="rtr/version-change" under-test="target"/>
  <unsupported scenario="rtr/version/after-downgrade" under-test="target"/>
  <unsupported scenario="rtr/version/changed/cache-reset" under-test="target"/>
  <unsupported scenario="rtr/version/changed/cache-response" under-test="target"/>
  <unsupported scenario="rtr/version/changed/end-of-data" under-test="target"/>
  <unsupported scenario="rtr/version/changed/error-report" under-test="target"/>
  <unsupported scenario="rtr/version/changed/serial-notify" under-test="target"/>
  <unsupported scenario="rtr/version/early-notify" under-test="target"/>
  <unsupported scenario="rtr/version/newer-pdu/aspa-in-1" under-test="target"/>
  <unsupported scenario="rtr/version/newer-pdu/version-1-in-0" under-test="target"/>
  <unsupported scenario="rtr/version/unknown" under-test="target"/>
  <unsupported scenario="rtr/versions/1" under-test="target"/>
  <unsupported scenario="rtr/versions/2" under-test="target"/>
  <unsupported scenario="state/aspa/down-ramp" under-test="target"/>
  <unsupported scenario="state/aspa/each-hop" under-test="target"/>
  <unsupported scenario="state/aspa/exemptions" under-test="target"/>
  <unsupported scenario="state/aspa/replacement" under-test="target"/>
  <unsupported scenario="state/aspa/same-path" under-test="target"/>
  <unsupported scenario="state/aspa/several-at-once" under-test="target"/>
  <unsupported scenario="state/back-and-forth/aspa" under-test="target"/>
  <unsupported scenario="state/cache-reset/aspa" under-test="target"/>
  <unsupported scenario="state/export/roles" under-test="target"/>
  <unsupported scenario="state/late-neighbour/aspa" under-test="target"/>
  <unsupported scenario="state/many-routes/aspa" under-test="target"/>
  <unsupported scenario="state/new-open/extended-messages" under-test="target"/>
  <unsupported scenario="state/new-open/role" under-test="target"/>
  <unsupported scenario="state/not-revived/aspa" under-test="target"/>
  <unsupported scenario="state/same-signatures" under-test="target"/>
  <unsupported scenario="state/two-faults" under-test="target"/>
  <unsupported scenario="state/unusable/aspa" under-test="target"/>
  <unsupported scenario="state/unusable/first-as" under-test="target"/>
  <unsupported scenario="state/unusable/otc" under-test="target"/>
</baseline>
