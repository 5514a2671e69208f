// The target did something that ends the scenario. Any other exception is the harness's own.
#pragma once

#include <stdexcept>

#include "harness/result/result.h"

namespace pathproof {

class TargetFailure : public std::runtime_error {
 public:
  TargetFailure(std::string kind, std::string subject, const std::string& text,
                Outcome outcome = Outcome::fail)
      : std::runtime_error(text),
        kind_(std::move(kind)),
        subject_(std::move(subject)),
        outcome_(outcome) {}

  [[nodiscard]] Finding finding() const {
    return {.kind = kind_, .outcome = outcome_, .subject = subject_, .text = what()};
  }

 private:
  std::string kind_;
  std::string subject_;
  Outcome outcome_;
};

}  // namespace pathproof
