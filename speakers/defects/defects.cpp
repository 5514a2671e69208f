#include "speakers/defects/defects.h"

#include "speakers/defects/kinds.h"

namespace pathproof {

std::function<void(Conduct&)> overlook(PathError error) {
  return wrap(&Conduct::check_path,
              [=](const auto& check, const Update& update, const Adjacency& from) {
                std::vector<PathError> errors = check(update, from);
                std::erase(errors, error);
                return errors;
              });
}

std::function<void(Conduct&)> misread(const std::function<void(UpdateFrame&)>& change) {
  return wrap(&Conduct::decode, [=](const auto& decode, ByteView message, const Dialect& dialect) {
    UpdateFrame frame = decode_update_frame(message);
    change(frame);
    return frame.attributes_overrun ? decode(message, dialect)
                                    : decode(encode_update_frame(frame), dialect);
  });
}

const std::vector<Defect>& all_defects() {
  static const std::vector<Defect> all = [] {
    std::vector<Defect> list;
    for (const auto kind : {session_defects, bgpsec_validation_defects, propagation_defects,
                            leak_detection_defects, rpki_defects}) {
      std::ranges::move(kind(), std::back_inserter(list));
    }
    return list;
  }();
  return all;
}

Conduct conduct_with(std::string_view defect) {
  Conduct conduct;
  if (!defect.empty()) {
    const auto found = std::ranges::find(all_defects(), defect, &Defect::name);
    if (found == all_defects().end()) {
      throw std::invalid_argument(fmt::format("there is no defect '{}'", defect));
    }
    found->inflict(conduct);
  }
  return conduct;
}

}  // namespace pathproof
