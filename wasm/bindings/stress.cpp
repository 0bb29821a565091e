// The stress test. Its tasks and findings travel between workers as plain lists of numbers.
#include "search/stress.hpp"

#include <emscripten/bind.h>

#include "checks.hpp"
#include "loaded_instance.hpp"

namespace classmatch::wasm {
namespace {

/// One `carry` for each type lists its parts, and serves both directions.
class Writer {
 public:
  template <class Number>
  void number(const Number& value) {
    numbers_.call<void>("push", static_cast<double>(value));
  }
  const val& numbers() const { return numbers_; }

 private:
  val numbers_ = val::array();
};

/// A finding may come from a worker that has run a stranger's code, so nothing is trusted.
class Reader {
 public:
  explicit Reader(const val& array) : numbers_(array["length"].as<std::size_t>()) {
    val(emscripten::typed_memory_view(numbers_.size(), numbers_.data())).call<void>("set", array);
  }
  template <class Number>
  void number(Number& value) {
    if (done()) throw Error("a result of the stress test is cut short");
    const double read = numbers_[at_++];
    check_range("a result of the stress test", read, 0, UINT32_MAX, std::is_integral_v<Number>);
    value = static_cast<Number>(read);
  }
  bool done() const { return at_ == numbers_.size(); }

 private:
  std::vector<double> numbers_;
  std::size_t at_ = 0;
};

template <class Wire, class... Numbers>
void numbers(Wire& wire, Numbers&... values) {
  (wire.number(values), ...);
}

template <class Wire, class T>
bool present(Wire& wire, std::optional<T>& value) {
  bool there = value.has_value();
  wire.number(there);
  if (there && !value) value.emplace();
  return there;
}

template <class Wire>
void carry(Wire& wire, Sketch& sketch) {
  for (auto* list : {&sketch.class_sizes, &sketch.items}) {
    auto size = static_cast<std::uint32_t>(list->size());
    wire.number(size);
    check_limit(size, 32, "parts of a small instance");
    list->resize(size);
    for (std::uint32_t& value : *list) wire.number(value);
  }
}

template <class Wire>
void carry(Wire& wire, Gauntlet& gauntlet) {
  for (const GauntletField& field : gauntlet_fields) wire.number(gauntlet.*field.value);
}

template <class Wire>
void carry(Wire& wire, Foray& foray) {
  numbers(wire, foray.classes, foray.agents, foray.steps, foray.stream);
}

template <class Wire, class First, class Second>
void carry(Wire& wire, std::variant<First, Second>& either) {  // NOLINT(misc-no-recursion)
  bool second = either.index() == 1;
  wire.number(second);
  if (second && either.index() == 0) either = Second{};
  if (second) {
    carry(wire, *std::get_if<Second>(&either));
  } else {
    carry(wire, *std::get_if<First>(&either));
  }
}

template <class Wire>
void carry(Wire& wire, Task& task) {
  bool fairness = task.goal == Goal::fairness;
  numbers(wire, fairness, task.first_trial, task.trials);
  task.goal = fairness ? Goal::fairness : Goal::welfare;
  carry(wire, task.subject);
}

template <class Wire>
void carry(Wire& wire, Finding& finding) {
  auto& [value, score, interval, wasted, size, envy, caught] = finding;
  numbers(wire, value, score, wasted, size[0], size[1], size[2]);
  if (present(wire, interval)) numbers(wire, interval->low, interval->high);
  if (present(wire, envy)) numbers(wire, envy->arrival, envy->envious, envy->envied);
  carry(wire, caught);
}

template <class T>
val written(T value) {
  Writer writer;
  carry(writer, value);
  return writer.numbers();
}

val witness_to_js(const std::optional<Witness>& witness) {
  if (!witness) return val::undefined();
  const Finding& finding = witness->finding;
  Object object;
  if (const auto* gauntlet = std::get_if<Gauntlet>(&witness->specimen)) {
    Object params;
    for (const auto& [id, value] : gauntlet_fields) params.set(id, gauntlet->*value);
    object.set("params", params);
  } else {
    object.set("graph", graph_to_js(instance_of(std::get<Sketch>(witness->specimen))));
  }
  return object.set("value", finding.value)
      .set("interval", to_js(finding.interval))
      .set("trials", finding.interval ? witness->trials : 1)
      .set("wasted", finding.wasted)
      .set("envy", to_js(finding.envy))
      .set("size", Object()
                       .set("classes", finding.size[0])
                       .set("agents", finding.size[1])
                       .set("items", finding.size[2]));
}

val plan(double effort, std::uint32_t seed, std::uint32_t trials, const val& results) {
  std::vector<Finding> findings;
  for (Reader reader(results); !reader.done();) carry(reader, findings.emplace_back());
  const StressPlan plan = plan_stress(effort, seed, trials, findings);
  return Object()
      .set("tasks", list(plan.tasks, written<Task>))
      .set("progress", plan.progress)
      .set("instances", plan.instances)
      .set("welfare", witness_to_js(plan.welfare))
      .set("fairness", witness_to_js(plan.fairness))
      .set("waste", witness_to_js(plan.waste));
}

val run_task(const val& numbers, const val& settings) {
  Task task{};
  Reader reader(numbers);
  carry(reader, task);
  return written(perform(task, setup_from(settings)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(stress) {
  emscripten::function("planStress", &Guarded<plan>::call);
  emscripten::function("runStressTask", &Guarded<run_task>::call);
}

}  // namespace classmatch::wasm
