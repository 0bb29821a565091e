// Reports, whole or in batches of trials, and live matchers.
#include <emscripten/bind.h>

#include "statistics/summary.hpp"
#include "subject.hpp"

namespace classmatch::wasm {
namespace {

// Embind has no arrays of 64-bit words, so tallies travel as bytes.
val bytes_of(std::span<const std::uint64_t> words) {
  return typed_array(reinterpret_cast<const std::uint8_t*>(words.data()), words.size_bytes());
}

Tally tally_from(const Subject& subject, const Options& options, const val& parts) {
  Tally tally(subject.instance(), subject.evaluator.checkpoints(options));
  for (int at = 0; at < parts["length"].as<int>(); ++at) {
    const auto size = parts[at]["length"].as<std::size_t>();
    std::vector<std::uint64_t> words(size / sizeof(std::uint64_t));
    val(emscripten::typed_memory_view(size, reinterpret_cast<std::uint8_t*>(words.data())))
        .call<void>("set", parts[at]);
    tally.merge(words);
  }
  return tally;
}

val report(Subject& subject, const val& options) {
  return to_js(subject.evaluator.run(options_from(options)));
}

val sample(Subject& subject, const val& settings, std::uint32_t first, std::uint32_t count) {
  const Options options = options_from(settings);
  Tally tally = tally_from(subject, options, val::array());
  subject.evaluator.sample(options, first, count, tally);
  return bytes_of(tally.words());
}

val merge(Subject& subject, const val& settings, const val& parts) {
  const Options options = options_from(settings);
  const Tally tally = tally_from(subject, options, parts);
  return Object()
      .set("tally", bytes_of(tally.words()))
      .set("report", to_js(summarize(tally, subject.evaluator.baseline(), options)));
}

val assignment(const Subject& subject, const val& settings) {
  const Options options = options_from(settings);
  const Instance& instance = subject.instance();
  const auto algorithm = make_algorithm(instance.classes(), options);
  algorithm->start(options.seed, 0);
  val items = val::array();
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    items.call<void>("push", to_js(algorithm->arrive(instance.item(index))));
  }
  return items;
}

val open_matcher(const val& class_sizes, const val& options) {
  return val(std::make_shared<Matcher>(Classes(words_from(class_sizes)), options_from(options)));
}

val arrive(Matcher& matcher, const val& likers) {
  return to_js(matcher.arrive(words_from(likers)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(runs) {
  emscripten::function("report", &Guarded<report>::call);
  emscripten::function("sample", &Guarded<sample>::call);
  emscripten::function("merge", &Guarded<merge>::call);
  emscripten::function("assignment", &Guarded<assignment>::call);
  emscripten::class_<Matcher>("Matcher").smart_ptr<std::shared_ptr<Matcher>>("MatcherPointer");
  emscripten::function("openMatcher", &Guarded<open_matcher>::call);
  emscripten::function("arrive", &Guarded<arrive>::call);
}

}  // namespace classmatch::wasm
