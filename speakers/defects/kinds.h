// The defects by subject, and the means to write them. Private to this folder.
#pragma once

#include "speakers/defects/defects.h"

namespace pathproof {

std::vector<Defect> session_defects();
std::vector<Defect> bgpsec_validation_defects();
std::vector<Defect> propagation_defects();
std::vector<Defect> leak_detection_defects();
std::vector<Defect> rpki_defects();

// Replaces a rule with `wrong`, which is given the correct rule and then the arguments.
template <class Rule, class Wrong>
std::function<void(Conduct&)> wrap(Rule Conduct::* rule, const Wrong& wrong) {
  return [=](Conduct& conduct) { conduct.*rule = std::bind_front(wrong, conduct.*rule); };
}

// Replaces a rule outright.
template <class Rule, class Wrong>
std::function<void(Conduct&)> set(Rule Conduct::* rule, Wrong wrong) {
  return [=](Conduct& conduct) { conduct.*rule = wrong; };
}

// Leaves one of the checks on a received path out.
std::function<void(Conduct&)> overlook(PathError error);

// Changes each UPDATE's attributes before they are decoded.
std::function<void(Conduct&)> misread(const std::function<void(UpdateFrame&)>& change);

}  // namespace pathproof
