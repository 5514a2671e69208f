// The numbers by which each layer of a packet names the next.
#pragma once

#include <cstddef>
#include <cstdint>

namespace pathproof {

namespace ethertype {
constexpr std::uint16_t max_length = 1500;  // Up to here it is IEEE 802.3, and LLC follows.
constexpr std::uint16_t ipv4 = 0x0800;
constexpr std::uint16_t arp = 0x0806;
constexpr std::uint16_t erspan_3 = 0x22EB;
constexpr std::uint16_t dec_console = 0x6002;
constexpr std::uint16_t bridged_ethernet = 0x6558;
constexpr std::uint16_t cisco_discovery = 0x2000;
constexpr std::uint16_t reverse_arp = 0x8035;  // In Cisco HDLC, its keepalives.
constexpr std::uint16_t vlan = 0x8100;
constexpr std::uint16_t ipv6 = 0x86DD;
constexpr std::uint16_t slow_protocols = 0x8809;
constexpr std::uint16_t ppp = 0x880B;
constexpr std::uint16_t mpls = 0x8847;
constexpr std::uint16_t mpls_multicast = 0x8848;
constexpr std::uint16_t pppoe_discovery = 0x8863;
constexpr std::uint16_t pppoe_session = 0x8864;
constexpr std::uint16_t service_vlan = 0x88A8;
constexpr std::uint16_t erspan = 0x88BE;
constexpr std::uint16_t lldp = 0x88CC;
constexpr std::uint16_t loopback_test = 0x9000;
constexpr std::uint16_t old_service_vlan = 0x9100;
constexpr std::uint16_t osi = 0xFEFE;
}  // namespace ethertype

namespace ip_protocol {
constexpr std::uint8_t hop_by_hop = 0;
constexpr std::uint8_t ipv4 = 4;
constexpr std::uint8_t tcp = 6;
constexpr std::uint8_t udp = 17;
constexpr std::uint8_t ipv6 = 41;
constexpr std::uint8_t routing = 43;
constexpr std::uint8_t fragment = 44;
constexpr std::uint8_t gre = 47;
constexpr std::uint8_t esp = 50;
constexpr std::uint8_t authentication = 51;
constexpr std::uint8_t destination_options = 60;
constexpr std::uint8_t etherip = 97;
constexpr std::uint8_t l2tp = 115;
constexpr std::uint8_t mpls = 137;
constexpr std::uint8_t ethernet = 143;
}  // namespace ip_protocol

namespace udp_port {
constexpr std::uint16_t l2tp = 1701;
constexpr std::uint16_t gtp = 2152;
constexpr std::uint16_t ipsec = 4500;
constexpr std::uint16_t gre = 4754;
constexpr std::uint16_t vxlan = 4789;
constexpr std::uint16_t vxlan_gpe = 4790;
constexpr std::uint16_t geneve = 6081;
constexpr std::uint16_t mpls = 6635;
constexpr std::uint16_t linux_vxlan = 8472;
constexpr std::uint16_t tzsp = 37008;
constexpr std::uint16_t wireguard = 51820;
}  // namespace udp_port

constexpr std::size_t ipv4_header_size = 20;
constexpr std::size_t tcp_header_size = 20;

}  // namespace pathproof
