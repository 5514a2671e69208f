// Lets nlohmann-json read and write std::optional, as the value or null.
#pragma once

#include <nlohmann/json.hpp>
#include <optional>

template <class T>
struct nlohmann::adl_serializer<std::optional<T>> {
  template <class Json>
  static void to_json(Json& out, const std::optional<T>& value) {
    out = value ? Json(*value) : Json(nullptr);
  }

  template <class Json>
  static void from_json(const Json& in, std::optional<T>& value) {
    value = in.is_null() ? std::nullopt : std::optional(in.template get<T>());
  }
};
