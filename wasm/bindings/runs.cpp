// Reports, made whole or from batches of trials, and assignments.
#include "loaded_instance.hpp"
#include "snapshot.hpp"

namespace classmatch::wasm {

struct PartialTally {
  std::uint32_t trials;
  val tally;
};
struct MergedTally {
  val tally;
  Report report;
};
CLASSMATCH_FIELDS(PartialTally, trials, tally);
CLASSMATCH_FIELDS(MergedTally, tally, report);
CLASSMATCH_FIELDS(Assignment, offsets, shares, lost, drawn);

namespace {

/// Embind has no arrays of 64-bit words, so tallies cross as bytes. They have megabytes, so
/// JavaScript copies them directly to and from this view.
val view_of(std::span<const std::uint64_t> words) {
  const auto* const first = reinterpret_cast<const std::uint8_t*>(words.data());
  return val(emscripten::typed_memory_view(words.size_bytes(), first));
}

val bytes_of(const Tally& tally) { return view_of(tally.words()).call<val>("slice"); }

Report report(const LoadedInstance& loaded, const val& settings) {
  return loaded.evaluator().run(loaded.setup(settings));
}

std::optional<Report> exact(const LoadedInstance& loaded, const val& settings) {
  return loaded.evaluator().exact(loaded.setup(settings));
}

val sample(const LoadedInstance& loaded, const val& settings, std::uint32_t first,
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
  std::vector<std::uint64_t> words;
  for (std::size_t at = 0; at < length_from(parts, "the tallies"); ++at) {
    const val bytes = parts[at];
    const std::size_t length = length_from(bytes, "a tally");
    if (length == 0 || length % sizeof(std::uint64_t) != 0) throw Error("a tally is incomplete");
    words.resize(length / sizeof(std::uint64_t));
    view_of(words).call<void>("set", bytes);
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
