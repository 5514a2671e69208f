// The template of sessions.txt, for a person who sets a router up by hand.
#pragma once

namespace pathproof {

constexpr const char* session_sheet = R"(Router {{name}}: AS {{as}}, identifier {{router_id}}
{{#confederation}}
In confederation {{public_as}}
{{/confederation}}
RPKI cache: {{cache_address}} port {{cache_port}}
Reject:{{#reject_aspa}} aspa-invalid{{/reject_aspa}}{{#reject_origin}} origin-invalid{{/reject_origin}}{{#reject_bgpsec}} bgpsec-not-valid{{/reject_bgpsec}}
{{#originate}}
Originate {{prefix}}
{{/originate}}
{{#keys}}
Key for AS {{key_as}}: SKI {{ski}}
{{/keys}}
{{#neighbours}}

Session {{session}}, with {{neighbour}}: wait on {{local_address}} for {{remote_address}}, AS {{remote_as}}
  local AS {{local_as}}{{#no_prepend}}, no prepend{{/no_prepend}}{{#replace_as}}, replace AS{{/replace_as}}{{#dual_as}}, dual AS{{/dual_as}}; families{{#families}} {{family}}{{/families}}
  it is:{{#is_customer}} a customer{{/is_customer}}{{#is_provider}} a provider{{/is_provider}}{{#is_peer}} a peer{{/is_peer}}{{#is_route_server}} a route server{{/is_route_server}}{{#is_rs_client}} a route server's client{{/is_rs_client}}{{#is_none}} unrelated{{/is_none}}{{#reflector_client}}, a reflector's client{{/reflector_client}}{{#transparent_server}}; be transparent to it{{/transparent_server}}{{#behind_transparent_server}}; it is transparent{{/behind_transparent_server}}
  options:{{#roles}} roles{{/roles}}{{#strict_roles}} strict-roles{{/strict_roles}}{{#extended_messages}} extended-messages{{/extended_messages}}{{#prepends}} prepend-{{prepend}}-more{{/prepends}}{{#bgpsec_send_ipv4}} bgpsec-send-ipv4{{/bgpsec_send_ipv4}}{{#bgpsec_send_ipv6}} bgpsec-send-ipv6{{/bgpsec_send_ipv6}}{{#bgpsec_receive_ipv4}} bgpsec-receive-ipv4{{/bgpsec_receive_ipv4}}{{#bgpsec_receive_ipv6}} bgpsec-receive-ipv6{{/bgpsec_receive_ipv6}}{{#require_bgpsec}} bgpsec-only{{/require_bgpsec}}{{#accept_pcount_zero}} accept-pcount-0{{/accept_pcount_zero}}{{#aspa_upstream}} aspa-upstream{{/aspa_upstream}}{{#aspa_downstream}} aspa-downstream{{/aspa_downstream}}
  send it {{#customer_routes_only}}only its own and its customers' routes{{/customer_routes_only}}{{^customer_routes_only}}every route{{/customer_routes_only}}, with communities
  tag its routes 65101:{{session}}V (ASPA), 65102:{{session}}V (origin), 65103:{{session}}V (BGPsec); V is 1 good, 2 undecided, 3 bad
{{/neighbours}}
)";

}  // namespace pathproof
