// The calls between the core and a rule that is written in JavaScript. A rule is called for every
// arrival, and Embind's calls would cost more than most rules do, so these are plain functions of
// numbers and addresses. No exception may pass through them: each side catches its own and reports
// the failure, and the other side then throws.
#include "rule.hpp"

#include <emscripten/emscripten.h>

#include <algorithm>
#include <cmath>
#include <memory>

#include "algorithms/rule_runner.hpp"
#include "convert.hpp"

// clang-format off
// NOLINTBEGIN
EM_JS(emscripten::EM_VAL, start_run, (emscripten::EM_VAL driver, double gamma, int classes,
      const void* sizes, void* run, const double* loads, const double* values), {
  const start = Emval.toValue(driver);
  return Emval.toHandle(start(() => HEAPU8.buffer, gamma, classes, sizes, run, loads, values));
});
EM_JS(int, place_item, (emscripten::EM_VAL run, const void* likers, int count, int is_repeat), {
  return Emval.toValue(run).place(likers, count, is_repeat);
});
EM_JS(void, end_run, (emscripten::EM_VAL run), {
  Emval.toValue(run).end();
});
// NOLINTEND
// clang-format on

namespace classmatch::wasm {

CLASSMATCH_FIELDS(RuleRefusal::Parts, before, agent, after);

class RuleRun {
 public:
  RuleRun(const val& driver, RuleSetting& given) : setting(given) {
    const Classes& classes = setting.classes();
    for (ClassId i = 0; i < classes.count(); ++i) words.push_back(classes.size(i));
    run_ = val::take_ownership(start_run(driver.as_handle(), setting.gamma(),
                                         static_cast<int>(words.size()), words.data(), this,
                                         setting.loads().data(), setting.values().data()));
    if (run_.isUndefined()) throw Error("the rule failed");
  }
  RuleRun(const RuleRun&) = delete;
  RuleRun& operator=(const RuleRun&) = delete;
  ~RuleRun() { end_run(run_.as_handle()); }

  void place(RuleItem& arrived) {
    item = &arrived;
    const Likers likers = item->likers();
    const bool is_repeat = std::equal(likers.begin(), likers.end(), latest_.begin(), latest_.end());
    if (!is_repeat) latest_.assign(likers.begin(), likers.end());
    if (!place_item(run_.as_handle(), likers.data(), static_cast<int>(likers.size()), is_repeat)) {
      throw Error("the rule failed");
    }
  }

  /// False if the core refused, and `refusal` then says why.
  template <class Work>
  bool attempt(Work work) {
    try {
      work();
      return true;
    } catch (const RuleRefusal& error) {
      refusal = error.parts;
    } catch (const std::exception&) {
      refusal = {"there is not enough memory for this call"};
    }
    return false;
  }

  RuleSetting& setting;
  RuleItem* item = nullptr;
  std::vector<std::uint32_t> words;  // JavaScript writes the arguments of its next call here.
  std::vector<Likers> lists;
  RuleRefusal::Parts refusal;

 private:
  val run_ = val::undefined();
  std::vector<Agent> latest_;
};

Rule rule_from(const val& function, const val& names) {
  return [driver = val::module_property("drive")(function, names)](RuleSetting& setting) {
    return [run = std::make_shared<RuleRun>(driver, setting)](RuleItem& item) { run->place(item); };
  };
}

namespace {

const RuleRun& run_at(std::uintptr_t address) {
  return *reinterpret_cast<const RuleRun*>(address);  // NOLINT(performance-no-int-to-ptr)
}

RuleRefusal::Parts rule_refusal(std::uintptr_t run) { return run_at(run).refusal; }

Prefer rule_prefer(std::uintptr_t run) { return run_at(run).setting.prefer(); }

}  // namespace

EMSCRIPTEN_BINDINGS(rule) {
  expose<rule_refusal>("ruleRefusal");
  expose<rule_prefer>("rulePrefer");
}

extern "C" {

EMSCRIPTEN_KEEPALIVE double rule_random(RuleRun* run) { return run->setting.random(); }
EMSCRIPTEN_KEEPALIVE double rule_left(RuleRun* run) { return run->item->left(); }

EMSCRIPTEN_KEEPALIVE bool rule_give(RuleRun* run, Agent agent, int all, double amount) {
  return run->attempt([&] { all ? run->item->give(agent) : run->item->give(agent, amount); });
}

/// NaN if the item has no scores, and infinite if the core refused.
EMSCRIPTEN_KEEPALIVE double rule_score(RuleRun* run, Agent agent) {
  double score = INFINITY;
  run->attempt([&] { score = run->item->score(agent).value_or(NAN); });
  return score;
}

/// The address at which so many words may be written, or null if there is no memory for them.
EMSCRIPTEN_KEEPALIVE std::uint32_t* rule_words(RuleRun* run, std::uint32_t count) {
  const auto grow = [&] { run->words.resize(std::max<std::size_t>(run->words.size(), count)); };
  return run->attempt(grow) ? run->words.data() : nullptr;
}

/// The words hold each list's length and then its agents.
EMSCRIPTEN_KEEPALIVE bool rule_split(RuleRun* run, std::uint32_t lists, double level) {
  return run->attempt([&] {
    run->lists.clear();
    for (const std::uint32_t* at = run->words.data(); run->lists.size() < lists; at += 1 + *at) {
      run->lists.emplace_back(at + 1, *at);
    }
    run->item->split(run->lists, level);
  });
}

/// The words hold UTF-8.
EMSCRIPTEN_KEEPALIVE bool rule_say(RuleRun* run, std::uint32_t bytes) {
  return run->attempt([&] {
    run->item->say({reinterpret_cast<const char*>(run->words.data()), bytes});
  });
}

}  // extern "C"

}  // namespace classmatch::wasm
