#include "harness/cli/aspa.h"

#include "harness/files/fields.h"
#include "harness/formats/rpki_file.h"
#include "harness/judge/explain.h"

namespace pathproof {

int aspa_command(const AspaOptions& options) {
  if (options.rpki.empty() && options.aspas.empty()) {
    throw InputError("error: give the ASPAs with --rpki or --aspa");
  }
  RpkiData data = load_rpki(options.rpki);
  for (const std::string& text : options.aspas) {
    const std::size_t equals = std::min(text.find('='), text.size());
    Aspa aspa{{asn_from(text.substr(0, equals)), {}}, {}};
    std::ranges::transform(split_list(text.substr(std::min(equals + 1, text.size()))),
                           std::back_inserter(aspa.providers), asn_from);
    if (aspa.providers.empty()) {
      throw InputError(fmt::format(
          "error: --aspa is CUSTOMER=PROVIDER,PROVIDER, with 0 for none; not '{}'", text));
    }
    data.unite(aspa);
  }

  const auto relation = keyword_from<Relation>(options.from);
  const AspaDirection direction = direction_from(relation);
  AspaIngress ingress{direction};
  if (!options.neighbour.empty()) {
    ingress = aspa_ingress({{.neighbour = relation, .aspa_direction = direction},
                            {.peer_as = asn_from(options.neighbour)}});
  }
  const AspaTable table(data.aspas, keyword_from<Family>(options.family));
  const AspaResult result = verify_aspa(parse_as_path(joined(options.path)), ingress, table);
  fmt::print("{}: {}\n", result.verdict, explain_aspa(result, direction, table));

  const Table ramps = aspa_ramps(result, direction, table);
  if (!ramps.rows.empty()) {
    fmt::print("\n{}\n{}\n", ramps.caption,
               trimmed(fmt::format("{:24}", fmt::join(ramps.head, ""))));
  }
  for (const auto& row : ramps.rows) {
    fmt::print("{}\n", trimmed(fmt::format("{:24}", fmt::join(row, ""))));
  }
  return result.verdict == AspaVerdict::invalid ? exit_failed : exit_passed;
}

}  // namespace pathproof
