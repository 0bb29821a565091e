// Reports, made whole or from batches of trials, and assignments.
#include <cstring>

#include "loaded_instance.hpp"
#include "snapshot.hpp"

namespace classmatch::wasm {

/// Embind has no arrays of 64-bit words, so tallies cross as bytes.
using TallyBytes = std::vector<std::uint8_t>;

struct PartialTally {
  std::uint32_t trials;
  TallyBytes tally;
};
struct MergedTally {
  TallyBytes tally;
  Report report;
};
CLASSMATCH_FIELDS(PartialTally, trials, tally);
CLASSMATCH_FIELDS(MergedTally, tally, report);
CLASSMATCH_FIELDS(Assignment, offsets, shares, lost, drawn);

namespace {

TallyBytes bytes_of(const Tally& tally) {
  const std::span words(tally.words());
  const auto* const first = reinterpret_cast<const std::uint8_t*>(words.data());
  return {first, first + words.size_bytes()};
}

Report report(const LoadedInstance& loaded, const val& settings) {
  return loaded.evaluator().run(loaded.setup(settings));
}

std::optional<Report> exact(const LoadedInstance& loaded, const val& settings) {
  return loaded.evaluator().exact(loaded.setup(settings));
}

TallyBytes sample(const LoadedInstance& loaded, const val& settings, std::uint32_t first,
                  std::uint32_t count) {
  const Setup setup = loaded.setup(settings);
  Tally tally = loaded.evaluator().tally(setup);
  loaded.evaluator().sample(setup, first, count, tally);
  return bytes_of(tally);
}

val sample_claimed(const LoadedInstance& loaded, const val& settings, const val& claim) {
  const Setup setup = loaded.setup(settings);
  Evaluator& evaluator = loaded.evaluator();
  Tally tally = evaluator.tally(setup);
  for (val batch = claim(); !batch.isUndefined(); batch = claim()) {
    evaluator.sample(setup, batch[0].as<std::uint32_t>(), batch[1].as<std::uint32_t>(), tally);
  }
  if (tally.trials() == setup.trials) return to_js(evaluator.summarize(setup, tally));
  return to_js(PartialTally{tally.trials(), bytes_of(tally)});
}

MergedTally merge(const LoadedInstance& loaded, const val& settings, const val& parts) {
  const Setup setup = loaded.setup(settings);
  Tally tally = loaded.evaluator().tally(setup);
  for (std::size_t at = 0; at < length_from(parts, "the tallies"); ++at) {
    const auto bytes = from_js<TallyBytes>(parts[at], "a tally");
    std::vector<std::uint64_t> words(bytes.size() / sizeof(std::uint64_t));
    std::memcpy(words.data(), bytes.data(), words.size() * sizeof(std::uint64_t));
    tally.merge(words);
  }
  return {bytes_of(tally), loaded.evaluator().summarize(setup, tally)};
}

Assignment first_assignment(const LoadedInstance& loaded, const val& settings) {
  return assignment(loaded.instance(), loaded.setup(settings));
}

}  // namespace

EMSCRIPTEN_BINDINGS(runs) {
  expose<report>("report");
  expose<exact>("exact");
  expose<sample>("sample");
  expose<sample_claimed>("sampleClaimed");
  expose<merge>("merge");
  expose<first_assignment>("assignment");
}

}  // namespace classmatch::wasm
