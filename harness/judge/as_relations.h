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
  std::vector<std::tuple<Asn, Asn, Relation>> sorted_;
};

}  // namespace pathproof
