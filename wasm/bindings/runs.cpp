// Reports, whole or in batches of trials; assignments; and live matchers.
#include <emscripten/bind.h>

#include <utility>

#include "loaded_instance.hpp"
#include "snapshot.hpp"

namespace classmatch::wasm {

CLASSMATCH_FIELDS(Assignment, offsets, shares, lost, drawn);

namespace {

// Embind has no arrays of 64-bit words, so tallies travel as bytes.
val bytes_of(const Tally& tally) {
  const std::span words(tally.words());
  return typed_array(reinterpret_cast<const std::uint8_t*>(words.data()), words.size_bytes());
}

void add_parts(const val& parts, Tally& tally) {
  for (int at = 0; at < parts["length"].as<int>(); ++at) {
    std::vector<std::uint64_t> words(parts[at]["length"].as<std::size_t>() / sizeof(std::uint64_t));
    const auto size = words.size() * sizeof(std::uint64_t);
    val(emscripten::typed_memory_view(size, reinterpret_cast<std::uint8_t*>(words.data())))
        .call<void>("set", parts[at].call<val>("subarray", 0, size));
    tally.merge(words);
  }
}

val report(const LoadedInstance& loaded, const val& settings) {
  return loaded.report_to_js(loaded.evaluator().run(loaded.setup(settings)));
}

val exact(const LoadedInstance& loaded, const val& settings) {
  auto result = loaded.evaluator().exact(loaded.setup(settings));
  return result ? loaded.report_to_js(std::move(*result)) : val::undefined();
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
  if (tally.trials() == setup.trials) return loaded.report_to_js(evaluator.summarize(setup, tally));
  return Object().set("trials", tally.trials()).set("tally", bytes_of(tally));
}

val merge(const LoadedInstance& loaded, const val& settings, const val& parts) {
  const Setup setup = loaded.setup(settings);
  Tally tally = loaded.evaluator().tally(setup);
  add_parts(parts, tally);
  return Object()
      .set("tally", bytes_of(tally))
      .set("report", loaded.report_to_js(loaded.evaluator().summarize(setup, tally)));
}

val assign(const LoadedInstance& loaded, const val& settings) {
  Assignment result = assignment(loaded.instance(), loaded.setup(settings));
  // Folding can only shorten an item's shares, so they are moved up in place.
  std::uint32_t kept = 0;
  for (std::size_t index = 0; index < result.lost.size(); ++index) {
    const std::uint32_t begin = std::exchange(result.offsets[index], kept);
    const auto shares = std::span(result.shares).subspan(begin, result.offsets[index + 1] - begin);
    for (const Share& share : loaded.seats().fold(shares)) result.shares[kept++] = share;
  }
  result.offsets.back() = kept;
  result.shares.resize(kept);
  return to_js(result);
}

struct LiveMatcher {
  Seats seats;
  Matcher matcher;
};

val open_matcher(const val& classes, const val& names, const val& settings) {
  Seats seats(words_from(classes["capacities"]));
  Matcher matcher(seats.classes(words_from(classes["classSizes"])), options_from(settings, names));
  return val(std::make_shared<LiveMatcher>(LiveMatcher{std::move(seats), std::move(matcher)}));
}

val arrive(LiveMatcher& live, const val& likers) {
  std::vector<Agent> seated;
  live.seats.append_seats(words_from(likers), seated);
  return to_js(live.seats.fold(live.matcher.arrive(seated)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(runs) {
  emscripten::function("report", &Guarded<report>::call);
  emscripten::function("exact", &Guarded<exact>::call);
  emscripten::function("sample", &Guarded<sample>::call);
  emscripten::function("sampleClaimed", &Guarded<sample_claimed>::call);
  emscripten::function("merge", &Guarded<merge>::call);
  emscripten::function("assignment", &Guarded<assign>::call);
  emscripten::class_<LiveMatcher>("Matcher").smart_ptr<std::shared_ptr<LiveMatcher>>(
      "MatcherPointer");
  emscripten::function("openMatcher", &Guarded<open_matcher>::call);
  emscripten::function("arrive", &Guarded<arrive>::call);
}

}  // namespace classmatch::wasm
