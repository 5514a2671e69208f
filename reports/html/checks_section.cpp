// A result's checks: first those that went wrong, and then all of them among the actions.
#include "harness/files/encoding.h"
#include "reports/html/path_picture.h"
#include "reports/html/sections.h"
#include "reports/result_text.h"

namespace pathproof {
namespace {

constexpr std::size_t max_failures_in_front = 3;
constexpr std::size_t max_checks_of_a_kind = 30;
constexpr std::size_t max_actions_in_a_row = 8;
// In a scenario no longer than this, a check that held shows its picture without being opened.
constexpr std::size_t max_checks_unfolded = 12;

bool is_failure(const CheckResult& check) {
  return went_wrong(check.outcome) && !check.cut_off;
}

// A signed path that the check says nothing of, and that is sound, is not what it is about.
bool is_worth_unfolding(const CheckResult& check) {
  const Pictures& drawn = check.pointer.pictures;
  const bool is_forged =
      drawn.observed && std::ranges::count(drawn.observed->segments, DrawnSignature::fails,
                                           &DrawnSegment::signature) > 0;
  return !check.note.empty() ||
         (check.on_target && (drawn.expected || drawn.received || drawn.ramps || is_forged));
}

// Indexes of checks. What the baseline does not list comes first, and a warning last.
std::vector<std::size_t> failures_in_front(const Result& result) {
  std::vector<std::size_t> indexes;
  for (std::size_t i = 0; i < result.checks.size(); ++i) {
    if (is_failure(result.checks[i])) {
      indexes.push_back(i);
    }
  }
  std::ranges::stable_sort(indexes, {}, [&](std::size_t index) {
    const CheckResult& check = result.checks[index];
    return std::tuple(check.outcome == Outcome::warning, !check.known.empty(),
                      !why_no_rule(check).empty());
  });
  indexes.resize(std::min(indexes.size(), max_failures_in_front));
  return indexes;
}

Markup message_link(const Pointer& pointer, const ShownResult& shown) {
  const auto& messages = shown.result.transcript.messages;
  const bool listed = std::ranges::count(messages, pointer.frame, &TranscriptMessage::frame) > 0;
  return pointer.frame == 0
             ? Markup()
             : render_html(
                   "message_link",
                   {{"anchor", shown.anchor}, {"frame", pointer.frame}, {"listed", listed}});
}

View table_view(const Table& table) {
  Views rows;
  for (const std::vector<std::string>& row : table.rows) {
    rows.push_back({{"cells", texts(row)}});
  }
  return {{"caption", table.caption}, {"head", texts(table.head)}, {"rows", rows}};
}

Markup check_body(const CheckResult& check, const Markup& pictures, const ShownResult& shown) {
  const bool wrong = is_failure(check);
  Markup rules;
  for (const Requirement* rule : rules_shown(check, shown.catalogue)) {
    rules.html += citation(*rule).html;
  }

  Views rows;
  for (const Mismatch& each : check.mismatches.empty()
                                  ? std::vector<Mismatch>{{"", check.expected, check.observed}}
                                  : check.mismatches) {
    rows.push_back({{"field", each.field},
                    {"expected", each.expected},
                    {"observed", each.observed},
                    {"same", check.outcome == Outcome::pass && each.expected == each.observed}});
  }

  // Where a check held, its picture says all that its tables would.
  Views tables;
  if (wrong || pictures.html.empty()) {
    std::ranges::transform(check.pointer.tables, std::back_inserter(tables), table_view);
  }
  return render_html("check_body", {{"rules", rules},
                                    {"no_rule", why_no_rule(check)},
                                    {"wrong", wrong},
                                    {"rows", rows},
                                    {"pictures", pictures},
                                    {"reason", check.reason},
                                    {"note", check.note},
                                    {"known", check.known},
                                    {"way", way_text(check, shown.result.transcript)},
                                    {"tables", tables},
                                    {"unpictured", wrong && pictures.html.empty()},
                                    {"reproducer", check.reproducer},
                                    {"message", message_link(check.pointer, shown)}});
}

Markup pictures_of(const CheckResult& check, const AsTints& tints) {
  return {chain_picture(check, tints).html + ramp_picture(check).html};
}

View check_heading(const CheckResult& check, std::size_t index, const ShownResult& shown) {
  const bool unseen = check.cut_off && check.outcome != Outcome::unsupported;
  const std::string state = unseen ? "not-observed" : to_string(check.outcome);
  return {
      {"id", fmt::format("{}-c{}", shown.anchor, index)},
      {"state", state},
      {"badge", badge(state)},
      {"subject", with_arrows(check.subject)},
      {"simulated", !check.on_target},
      {"place",
       fmt::format("{}:{}{}", fs::path(check.file).filename().string(), check.line,
                   check.case_line == 0 ? "" : fmt::format(", case on line {}", check.case_line))}};
}

// Tells the steps of one stage after another.
class StepTeller {
 public:
  explicit StepTeller(const ShownResult& shown)
      : shown_(shown),
        result_(shown.result),
        tints_(result_.transcript),
        in_front_(failures_in_front(result_)) {}

  // The checks from `first` to before `end`. The last stage also has the actions after them.
  Views steps(const TranscriptStage& stage, std::size_t first, std::size_t end, bool last) {
    Views steps;
    std::size_t skipped = 0;
    const auto note_skipped = [&] {
      if (const std::size_t count = std::exchange(skipped, 0); count > 0) {
        add_line(steps, "left-out",
                 fmt::format("… {}, which results.json lists", counted(count, "more check")));
      }
    };

    for (std::size_t index = first; index < end; ++index) {
      const CheckResult& check = result_.checks[index];
      const bool in_front = std::ranges::count(in_front_, index) > 0;
      if (++told_.at(is_failure(check) ? 1 : 0) > max_checks_of_a_kind && !in_front) {
        ++skipped;
        continue;
      }
      note_skipped();
      add_actions(index, steps);
      steps.push_back({{"step", check_step(check, index, stage, in_front)}});
    }
    note_skipped();
    if (last) {
      add_actions(end, steps);
    }
    return steps;
  }

  // The one whose way is lit at first: what went wrong, or else the longest way.
  [[nodiscard]] const CheckResult* leading_check(std::size_t first, std::size_t end) const {
    const auto checks = std::span(result_.checks).subspan(first, end - first);
    const auto found = std::ranges::max_element(checks, {}, [](const CheckResult& check) {
      const std::size_t length = check.pointer.pictures.way.size();
      return is_failure(check) ? SIZE_MAX : 2 * length + (check.on_target ? 1 : 0);
    });
    return found == checks.end() ? nullptr : &*found;
  }

  [[nodiscard]] const AsTints& tints() const { return tints_; }

 private:
  static void add_line(Views& steps, const char* style, const std::string& text) {
    steps.push_back({{"step", render_html("action", {{"style", style}, {"text", text}})}});
  }

  void add_actions(std::size_t next_check, Views& steps) const {
    const auto actions = std::ranges::equal_range(result_.transcript.actions, next_check, {},
                                                  &TranscriptAction::next_check);
    const std::size_t listed = std::min(actions.size(), max_actions_in_a_row);
    for (std::size_t i = 0; i < listed; ++i) {
      add_line(steps, "action", with_arrows(actions.begin()[i].text));
    }
    if (actions.size() > listed) {
      add_line(steps, "left-out", "… " + counted(actions.size() - listed, "more action"));
    }
  }

  [[nodiscard]] Markup check_step(const CheckResult& check, std::size_t index,
                                  const TranscriptStage& stage, bool in_front) const {
    std::vector<std::string> lit;
    for (const auto& [link, styles] : lit_links(check, stage)) {
      lit.push_back(fmt::format("{}:{}", link, styles));
    }
    const Markup pictures = in_front ? Markup() : pictures_of(check, tints_);

    View view = check_heading(check, index, shown_);
    view.emplace_back("in_front", in_front);
    view.emplace_back("expected", abridged(check.expected));
    view.emplace_back("lit", joined(lit, ","));
    view.emplace_back("way", way_text(check, result_.transcript));
    view.emplace_back("open",
                      result_.checks.size() <= max_checks_unfolded && is_worth_unfolding(check));
    view.emplace_back("body", in_front ? Markup() : check_body(check, pictures, shown_));
    return render_html("check", view);
  }

  const ShownResult& shown_;
  const Result& result_;
  AsTints tints_;
  std::vector<std::size_t> in_front_;
  std::array<std::size_t, 2> told_{};  // The checks that are no failure, and those that are.
};

}  // namespace

Markup failures_section(const ShownResult& shown) {
  const Result& result = shown.result;
  const AsTints tints(result.transcript);
  Markup all;
  for (const std::size_t index : failures_in_front(result)) {
    const CheckResult& check = result.checks[index];
    View view = check_heading(check, index, shown);
    view.emplace_back("body", check_body(check, pictures_of(check, tints), shown));
    all.html += render_html("failure", view).html;
  }

  for (const Finding& finding : result.findings) {
    const Requirement* rule = shown.catalogue.find(finding.kind);
    all.html += render_html("finding", {{"state", to_string(finding.outcome)},
                                        {"badge", badge(to_string(finding.outcome))},
                                        {"subject", with_arrows(finding.subject)},
                                        {"kind", finding.kind},
                                        {"rule", rule != nullptr ? citation(*rule) : Markup()},
                                        {"text", finding.text},
                                        {"known", finding.known},
                                        {"message", message_link(finding.pointer, shown)}})
                    .html;
  }
  return all;
}

Markup steps_section(const ShownResult& shown) {
  const Result& result = shown.result;
  std::vector<TranscriptStage> stages = stages_of(result);
  stages.resize(std::max<std::size_t>(stages.size(), 1));
  const auto is_signed = [](const CheckResult& check) {
    return check.pointer.pictures.expected.has_value();
  };

  StepTeller teller(shown);
  Views views;
  for (std::size_t i = 0, first = 0, end = 0; i < stages.size(); ++i, first = end) {
    const TranscriptStage& stage = stages[i];
    const bool last = i + 1 == stages.size();
    end = std::clamp(last ? SIZE_MAX : stages[i + 1].first_check, first, result.checks.size());
    const CheckResult* leading = teller.leading_check(first, end);
    if (leading == nullptr && !last) {
      continue;
    }

    std::map<std::size_t, std::string> lit;
    if (leading != nullptr) {
      lit = lit_links(*leading, stage);
    }
    for (const Finding& finding : result.findings) {
      if (last && went_wrong(finding.outcome) && finding.pointer.link) {
        lit[*finding.pointer.link] += " blamed";
      }
    }
    views.push_back(
        {{"steps", teller.steps(stage, first, end, last)},
         {"network", network_picture(stage, shown.layouts, teller.tints(), lit)},
         {"undrawn", !result.transcript.routers.empty()},
         {"has_providers", std::ranges::any_of(stage.links, is_vertical)},
         {"migration", stages.size() == 1 && std::ranges::any_of(result.checks, is_signed)
                           ? migration_text(stage)
                           : ""},
         {"way", leading != nullptr ? way_text(*leading, result.transcript) : ""}});
  }
  return render_html("steps", {{"stages", views},
                               {"routers", result.transcript.routers.size()},
                               {"max_routers", max_drawn_routers}});
}

}  // namespace pathproof
