// The rows that are measured both natively and in WebAssembly. An argument keeps only some of them.
#include "classmatch/classmatch.hpp"
#include "evaluator.hpp"
#include "meter.hpp"
#include "offline/hindsight.hpp"
#include "peers.hpp"
#include "workloads.hpp"

using namespace classmatch;
using namespace classmatch::bench;

namespace {

/// One whole run. The time includes allocating memory, drawing ranks and any other set-up.
double one_run(const Instance& instance, const char* id) {
  const auto algorithm = resolve({id}).started(instance, 0);
  std::size_t shares = 0;
  for (std::uint32_t at = 0; at < instance.items(); ++at)
    shares += algorithm->arrive(instance.item(at)).size();
  return static_cast<double>(shares);
}

double optimum(const Instance& instance) {
  Flow flow(instance.classes());
  return optima(Arrivals(instance, {}), {instance.arrivals()}, flow).back();
}

#ifdef WITH_PEERS
void add_to(Network& network, Likers likers, Agent first, double supply) {
  for (const Agent agent : likers) network.likers.push_back(static_cast<int>(agent - first));
  network.offsets.push_back(static_cast<int>(network.likers.size()));
  network.supplies.push_back(supply);
}

void add_peers_of_optimum(std::vector<Row>& rows, const std::string& name,
                          const Instance& instance) {
  Network network;
  network.agents = static_cast<int>(instance.classes().agents());
  for (std::uint32_t at = 0; at < instance.items(); ++at)
    add_to(network, instance.item(at).likers, 0, 1);
  rows.push_back({name + "/lemon", lemon_preflow({network}, true), name == "triangle"});
  rows.push_back({name + "/btf", btf_matching(network)});
}

std::vector<Network> optimistic_networks(const Instance& instance, const RunAtCheckpoints& run) {
  const Classes& classes = instance.classes();
  std::vector<Network> networks;
  for (ClassId j = 0; j < classes.count(); ++j) {
    std::vector<Network> rivals(classes.count());
    for (const Portion& portion : run.contested_bundle(j)) {
      const Item item = instance.item(portion.item);
      for (const Group& group : item.groups) {
        Network& network = rivals[group.class_id];
        network.agents = static_cast<int>(classes.size(group.class_id));
        add_to(network, item.likers_in(group), classes.first(group.class_id), portion.mass);
      }
    }
    rivals.erase(rivals.begin() + j);
    networks.insert(networks.end(), rivals.begin(), rivals.end());
  }
  return networks;
}
#endif

void measure_algorithms(const std::string& name, const Instance& instance,
                        const Instance& shuffled) {
  std::vector<Row> rows{{name + "/scan", Scan(instance)},
                        {name + "/optimum", [&] { return optimum(shuffled); }}};
  for (const char* id : {"hybrid-ranking", "eftt", "eftt-ocs", "ranking", "guarded"}) {
    rows.push_back({name + "/" + id, [&, id] { return one_run(instance, id); }});
  }
#ifdef WITH_PEERS
  add_peers_of_optimum(rows, name, shuffled);
#endif
  measure(rows, 25);
}

void measure_matrix(const Instance& instance) {
  Outcome outcome;
  outcome.record(*resolve({}).started(instance, 0), Arrivals(instance, {}));
  RunAtCheckpoints run;
  run.take(instance, outcome, {instance.arrivals()});
  const auto ours = [&] {
    Flow flow(instance.classes());
    double total = 0;
    OptimisticValues().for_each_pair(
        instance, run, flow, OptimisticValues::Exact::everywhere,
        [&](ClassId, ClassId, auto values) { total += values.back(); });
    return total;
  };
  std::vector<Row> rows{{"matrix/ours", ours}};
#ifdef WITH_PEERS
  rows.push_back({"matrix/lemon", lemon_preflow(optimistic_networks(instance, run), false)});
#endif
  measure(rows, 5);
}

double best_score(const Instance& instance) {
  const std::vector<std::uint32_t> copies(instance.items(), 1);
  double total = 0;
  for (const Placement& placed : hindsight(instance, copies, Random(1, 0, Purpose::ranks), {})) {
    const Item item = instance.item(placed.item);
    const auto liker = std::find(item.likers.begin(), item.likers.end(), placed.agent);
    total += item.scores[liker - item.likers.begin()];
  }
  return total;
}

void measure_hindsight(const std::string& name, std::uint32_t worst_score) {
  const Instance small = scored(10'000, worst_score);
  const Instance large = scored(100'000, worst_score);
  std::vector<Row> rows{{name + "/tenth", [&] { return best_score(small); }},
                        {name + "/hindsight", [&] { return best_score(large); }}};
#ifdef WITH_PEERS
  Network network;
  network.agents = static_cast<int>(large.classes().agents());
  for (std::uint32_t at = 0; at < large.items(); ++at) {
    const Item item = large.item(at);
    add_to(network, item.likers, 0, 1);
    for (const double score : item.scores) network.costs.push_back(static_cast<int>(score));
  }
  rows.push_back({name + "/lemon", lemon_network_simplex(network)});
#endif
  measure(rows, 5);
}

}  // namespace

int main(int count, char** arguments) {
  set_filter(count > 1 ? arguments[1] : "");
  const Instance instance = sparse(100'000);
  measure_algorithms("sparse", instance, instance);
  measure_algorithms("triangle", triangle(false), triangle(true));
  measure_matrix(instance);
  measure_hindsight("ranks", 10);
  measure_hindsight("points", 1'000'000);
}
