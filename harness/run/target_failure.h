// The target did something that ends the scenario. Any other exception is the harness's own.
#pragma once

#include <stdexcept>

#include "harness/result/result.h"

namespace pathproof {

class TargetFailure : public std::runtime_error {
 public:
  TargetFailure(std::string kind, std::string subject, const std::string& text)
      : std::runtime_error(text), kind_(std::move(kind)), subject_(std::move(subject)) {}

  [[nodiscard]] Finding finding() const {
    return {.kind = kind_, .subject = subject_, .text = what()};
  }

 private:
  std::string kind_;
  std::string subject_;
};

}  // namespace pathproof
