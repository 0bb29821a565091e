// The rows of tests/cases: an independent exact reference, and our own pinned results.
#include <fstream>
#include <nlohmann/json.hpp>

#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;
using nlohmann::json;

namespace {

json rows_of(const std::string& name) {
  std::ifstream file(std::string(CASES) + "/" + name + ".json");
  return json::parse(file);
}

Options options_of(const json& row, std::uint32_t trials) {
  return {row["algorithm"], row.value("gamma", 0.5), row.value("seed", 1U),
          row.value("trials", trials)};
}

Instance instance_of(const json& row, const Options& options) {
  if (row.contains("family")) {
    Parameters parameters;
    for (const auto& entry : row["params"].items()) parameters[entry.key()] = entry.value();
    return generate(row["family"].get<std::string>(), parameters, options);
  }
  std::vector<std::uint32_t> sizes;
  std::vector<std::uint32_t> capacities;
  std::map<std::string, Agent> agents;
  for (const json& group : row["instance"]["classes"]) {
    sizes.push_back(static_cast<std::uint32_t>(group["agents"].size()));
    for (const json& agent : group["agents"]) {
      agents.emplace(agent.is_object() ? agent["name"] : agent, agents.size());
      capacities.push_back(agent.is_object() ? agent["capacity"].get<std::uint32_t>() : 1);
    }
  }
  const std::map<std::string, Prefer> prefers{
      {"", Prefer::none}, {"low", Prefer::low}, {"high", Prefer::high}};
  Instance instance(Classes(sizes, capacities), prefers.at(row["instance"].value("prefer", "")));
  for (const json& item : row["instance"]["items"]) {
    std::vector<Agent> likers;
    for (const json& name : item["likedBy"]) likers.push_back(agents.at(name));
    const auto scores = item.value("scores", std::vector<double>());
    instance.add_item(likers, {item.value("count", 1U), item.value("distinct", false), scores});
  }
  return instance;
}

json figures_of(const Report& report) {
  return {{"loads", report.loads},
          {"classValues", report.class_values},
          {"usw", report.usw},
          {"opt", report.opt},
          {"uswRatio", report.usw_ratio},
          {"optimistic", report.optimistic},
          {"cef", report.cef},
          {"worstCef", report.worst_cef},
          {"cef1", report.cef1.value_or(-1)},
          {"propShares", report.prop_shares},
          {"cprop", report.cprop},
          {"cmms", report.cmms}};
}

/// Checks |actual − expected| <= absolute + relative |expected| for every figure of every row.
void check_rows(const json& rows, double absolute, double relative, std::uint32_t trials = 1) {
  REQUIRE(!rows.empty());
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const Options options = options_of(rows[index], trials);
    const json actual = figures_of(run(instance_of(rows[index], options), options)).flatten();
    const json expected = rows[index]["expected"].flatten();
    for (const auto& entry : expected.items()) {
      INFO("row ", index, " ", entry.key());
      const double wanted = entry.value();
      CHECK(std::abs(actual.at(entry.key()).get<double>() - wanted) <=
            absolute + relative * std::abs(wanted));
    }
  }
}

}  // namespace

TEST_CASE("deterministic algorithms match the exact reference") {
  check_rows(rows_of("deterministic"), 1e-9, 0);
}

TEST_CASE("randomized algorithms match the exact expectations") {
  // About 4 standard errors of the noisiest figure, a ratio of two rare events.
  check_rows(rows_of("randomized"), 0.025, 0, 40'000);
}

TEST_CASE("capacities and distinct copies match the exact reference") {
  json rows;
  for (const json& group : rows_of("places")) {
    for (json row : group["runs"]) {
      row["instance"] = group["instance"];
      rows.push_back(row);
    }
  }
  check_rows(rows, 1e-9, 0);
}

TEST_CASE("families match the exact reference") { check_rows(rows_of("families"), 0, 1e-7); }

TEST_CASE("a seed gives the pinned result to the last bit, as it does in WebAssembly") {
  check_rows(rows_of("pinned"), 0, 0);
}
