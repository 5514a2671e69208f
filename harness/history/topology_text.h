// A setup as the <topology> of a scenario. Private to this folder.
#pragma once

#include "harness/history/history.h"
#include "harness/history/xml_writer.h"

namespace pathproof::explore {

constexpr const char* target_name = "target";
std::string name_of(const Setup& setup, std::size_t neighbour);

Tag topology_tag(const History& history);
Tag link_tag(const History& history, std::size_t index, Capabilities capabilities);

}  // namespace pathproof::explore
