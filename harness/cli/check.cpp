#include "harness/cli/check.h"

#include <malloc.h>

#include "harness/cli/check_listing.h"
#include "harness/cli/check_progress.h"
#include "harness/cli/check_summary.h"
#include "harness/cli/ordered_jobs.h"
#include "harness/files/fields.h"
#include "harness/formats/rpki_file.h"
#include "harness/language/readers.h"

namespace pathproof {
namespace {

Circumstances::Tie tie_from(std::string_view text) {
  const std::size_t equals = text.find('=');
  Circumstances::Tie tie{.relation = keyword_from<Relation>(text.substr(equals + 1))};
  if (equals != std::string_view::npos) {
    const std::size_t colon = std::min(text.find(':'), equals);
    tie.sender = asn_from(text.substr(0, colon));
    if (colon < equals) {
      tie.receiver = asn_from(text.substr(colon + 1, equals - colon - 1));
    }
  }
  return tie;
}

std::optional<Families> add_path_from(const std::string& text) {
  constexpr std::array<Families, 4> choices{{{}, {.ipv4 = true}, {.ipv6 = true}, both_families}};
  if (text.empty()) {
    return std::nullopt;
  }
  return choices.at(choice_from(text, {"none", "ipv4", "ipv6", "both"}));
}

std::shared_ptr<const AsRelations> load_relations(const fs::path& path) {
  Diagnostics diagnostics;
  const std::vector<AsLink> links = parse_caida(load_source(path, max_caida_size), diagnostics);
  diagnostics.throw_if_any();
  if (links.empty()) {
    throw file_error(path, "there is no relation in it");
  }
  return std::make_shared<const AsRelations>(links);
}

Circumstances circumstances_of(const CheckOptions& options) {
  Circumstances given{.profile = profile_from(options.profile),
                      .dialect = {options.two_octet, add_path_from(options.add_path)},
                      .confederation = options.confederation};
  given.profile.bgpsec_attribute = static_cast<std::uint8_t>(options.bgpsec_attribute);
  given.profile.bgpsec_capability = static_cast<std::uint8_t>(options.bgpsec_capability);
  if (!options.sender_as.empty()) {
    given.sender_as = asn_from(options.sender_as);
  }
  if (!options.receiver_as.empty()) {
    given.receiver_as = asn_from(options.receiver_as);
  }
  std::ranges::transform(options.relations, std::back_inserter(given.ties), tie_from);
  if (!options.caida.empty()) {
    given.relations = load_relations(options.caida);
  }
  return given;
}

// Otherwise the C library gives each part of the recording back to the kernel, and faults the pages
// in again for the next.
void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 2 * mebibyte);
  mallopt(M_TRIM_THRESHOLD, 32 * mebibyte);
#endif
}

// Reads on the calling thread, while batches of messages are judged and worded on all.
class RecordingCheck {
 public:
  explicit RecordingCheck(const CheckOptions& options)
      : options_(options),
        sessions_(circumstances_of(options)),
        rpki_(load_rpki(options.rpki)),
        progress_(options.capture, options.progress),
        jobs_(options.jobs) {}

  InspectionSummary run() && {
    const ReadingLog log = read_recording(options_.capture, [&](Recording part) {
      add_jobs_for(std::move(part));
      return true;
    });
    jobs_.finish();
    progress_.clear();
    summary_.log.add(log);
    return std::move(summary_);
  }

 private:
  struct Part {
    std::vector<std::shared_ptr<const Knowledge>> known;
    Recording recording;
  };

  // A batch is small enough that the last ones keep every thread busy, and that its lines are few.
  // The first octets of a message hold no signature and few prefixes, so they count for less.
  void add_jobs_for(Recording recording) {
    constexpr std::size_t batch_size = mebibyte / 128;
    constexpr std::size_t cheap_octets = 64;
    const auto part =
        std::make_shared<const Part>(Part{sessions_.follow(recording), std::move(recording)});
    const std::vector<RecordedMessage>& messages = part->recording.messages;
    for (std::size_t first = 0, end = 0; first < messages.size(); first = end) {
      std::size_t memory = 0;
      for (std::size_t size = 0; end < messages.size() && size < batch_size; ++end) {
        const std::size_t octets = messages[end].data.size();
        size += octets - std::min(octets, cheap_octets) * 3 / 4;
        memory += sizeof messages[end] + octets;
      }
      jobs_.add([this, part, first, end] { return judge(*part, first, end - first); }, memory);
    }
  }

  OrderedJobs::Outcome judge(const Part& part, std::size_t first, std::size_t count) {
    const bool summarised = options_.summary || !options_.json;
    const bool listed = !options_.summary || options_.only_bad;
    const std::shared_ptr<Listing> listing = empty_listing();
    InspectionSummary counts;
    inspect(std::span(part.recording.messages).subspan(first, count),
            std::span(part.known).subspan(first, count), rpki_,
            [&](const InspectedMessage& message) {
              summarised ? counts.add(message) : counts.add_to_totals(message);
              if (listed) {
                listing->add(message);
              }
            });

    auto last_step = [this, listing, counts = std::move(counts),
                      octets_read = part.recording.octets_read] {
      print(stdout, listing->out.view());
      print(stderr, listing->errors.view());
      give_back(listing);
      summary_.add(counts);
      progress_.show(octets_read, summary_.routes);
    };
    return {std::move(last_step), listing->out.view().size()};
  }

  // Listings are used again, so that a long run touches no more memory than a short one.
  std::shared_ptr<Listing> empty_listing() {
    const std::scoped_lock lock(spare_mutex_);
    if (spare_.empty()) {
      return std::make_shared<Listing>(options_.json, options_.only_bad);
    }
    std::shared_ptr<Listing> listing = std::move(spare_.back());
    spare_.pop_back();
    return listing;
  }

  void give_back(const std::shared_ptr<Listing>& listing) {
    listing->out.clear();
    listing->errors.clear();
    const std::scoped_lock lock(spare_mutex_);
    spare_.push_back(listing);
  }

  void print(std::FILE* stream, std::string_view text) {
    if (text.empty()) {
      return;
    }
    progress_.before_output_to(stream);
    if (std::fwrite(text.data(), 1, text.size(), stream) != text.size()) {
      throw std::system_error(errno, std::generic_category(), "cannot write the output");
    }
  }

  const CheckOptions& options_;
  RecordedSessions sessions_;
  RpkiTables rpki_;
  InspectionSummary summary_;
  CheckProgress progress_;
  std::mutex spare_mutex_;
  std::vector<std::shared_ptr<Listing>> spare_;
  OrderedJobs jobs_;  // The last, so that its threads end first.
};

}  // namespace

int check_command(const CheckOptions& options) {
  keep_freed_memory();
  std::setvbuf(stdout, nullptr, _IONBF, 0);  // A batch's lines then take one write.
  const InspectionSummary summary = RecordingCheck(options).run();
  summary.log.warn(options.capture);
  if (summary.messages == 0) {
    std::string passed_over;
    for (const auto& [topic, entry] : summary.log.entries()) {
      if (topic.kind == ReadingLog::Kind::harmless) {
        passed_over += fmt::format("\n  {}: {}", counted(entry.count, topic.unit), topic.reason);
      }
    }
    throw file_error(options.capture, "there is no BGP message in it" + passed_over);
  }

  if (!options.json || options.summary) {
    fmt::print("{}", options.json ? summary_json(summary) : summary_text(summary));
  }
  return summary.faulty_messages > 0 ? exit_failed : exit_passed;
}

}  // namespace pathproof
