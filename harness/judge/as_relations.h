// What one AS is to another, by a CAIDA file.
#pragma once

#include "harness/formats/caida.h"
#include "speakers/rules/peering.h"

namespace pathproof {

class AsRelations {
 public:
  explicit AsRelations(const std::vector<AsLink>& links);

  // Nothing if the file does not have the two, or has them in two ways.
  [[nodiscard]] std::optional<Relation> of(Asn sender, Asn receiver) const;

 private:
  std::vector<std::pair<std::uint64_t, Relation>> sorted_;  // By the two ASes as one number.
};

}  // namespace pathproof
