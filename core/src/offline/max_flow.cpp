#include "offline/max_flow.hpp"

#include <algorithm>

namespace classmatch::offline {
namespace {

constexpr std::uint32_t unreached = UINT32_MAX;

class Dinic {
 public:
  explicit Dinic(Network& network) : network_(network), current_(network.nodes()) {}

  std::vector<std::uint32_t> run() {
    while (find_distances()) {
      for (Node node = 0; node < network_.nodes(); ++node) current_[node] = network_.begin(node);
      for (Node node = 0; node < network_.nodes(); ++node) send_from(node);
    }
    for (std::uint32_t& distance : distance_) distance = distance == unreached ? 0 : 1;
    return distance_;
  }

 private:
  /// Searches backwards from the deficits, and says whether some excess can reach one.
  bool find_distances() {
    distance_.assign(network_.nodes(), unreached);
    queue_.clear();
    std::uint32_t sources = 0;
    for (Node node = 0; node < network_.nodes(); ++node) {
      if (network_.excess(node) > 0) ++sources;
      if (network_.excess(node) >= 0) continue;
      distance_[node] = 0;
      queue_.push_back(node);
    }
    std::uint32_t found = 0;
    // The search may stop once it has found every source, unless it is the last and gives the cut.
    for (std::size_t at = 0; at < queue_.size() && (found == 0 || found < sources); ++at) {
      network_.load_ahead(queue_, at);
      const Node node = queue_[at];
      for (ArcId id = network_.begin(node); id < network_.end(node); ++id) {
        const Arc& arc = network_.arc(id);
        if (arc.reverse_residual == 0 || distance_[arc.head] != unreached) continue;
        distance_[arc.head] = distance_[node] + 1;
        queue_.push_back(arc.head);
        if (network_.excess(arc.head) > 0) ++found;
      }
    }
    return found > 0;
  }

  /// Augments along shortest paths until the source has no excess or no such path is left.
  void send_from(Node source) {
    path_.assign(1, source);
    while (network_.excess(source) > 0 && distance_[source] != unreached) {
      const Node node = path_.back();
      if (network_.excess(node) < 0) {
        augment();
      } else if (advance(node)) {
        path_.push_back(network_.arc(current_[node]).head);
      } else {
        distance_[node] = unreached;
        path_.pop_back();
      }
    }
  }

  /// Moves the node's current arc to the next one that leads a step closer to a deficit.
  bool advance(Node node) {
    if (distance_[node] == 0) return false;
    const std::uint32_t closer = distance_[node] - 1;
    const ArcId end = network_.end(node);
    ArcId id = current_[node];
    for (; id < end; ++id) {
      const Arc& arc = network_.arc(id);
      if (arc.residual > 0 && distance_[arc.head] == closer) break;
    }
    current_[node] = id;
    return id < end;
  }

  void augment() {
    auto amount = static_cast<std::uint32_t>(
        std::min(network_.excess(path_.front()), -network_.excess(path_.back())));
    path_.pop_back();
    for (const Node node : path_) amount = std::min(amount, network_.arc(current_[node]).residual);
    for (const Node node : path_) network_.push(node, current_[node], amount);
    path_.resize(1);
  }

  Network& network_;
  std::vector<ArcId> current_;
  std::vector<std::uint32_t> distance_;
  std::vector<Node> queue_;
  std::vector<Node> path_;
};

}  // namespace

std::vector<std::uint32_t> send_excess(Network& network) { return Dinic(network).run(); }

}  // namespace classmatch::offline
