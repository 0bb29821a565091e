#include "workloads.hpp"

#include <algorithm>
#include <numeric>

#include "classmatch/generate.hpp"
#include "random.hpp"

namespace classmatch::bench {

Instance sparse(std::uint32_t n) {
  Instance instance{Classes(std::vector<std::uint32_t>(4, n / 4))};
  Random random(1, 0, Purpose::family);
  std::vector<Agent> likers;
  while (instance.items() < n) {
    for (likers.clear(); likers.size() < 10;) {
      const Agent agent = random.below(n);
      if (std::find(likers.begin(), likers.end(), agent) == likers.end()) likers.push_back(agent);
    }
    instance.add_item(likers);
  }
  return instance;
}

Instance scored(std::uint32_t n, std::uint32_t worst) {
  const Instance likes = sparse(n);
  Instance instance(Classes({n}), Prefer::low);
  Random random(3, 0, Purpose::family);
  for (std::uint32_t at = 0; at < likes.items(); ++at) {
    std::vector<double> scores(likes.item(at).likers.size());
    for (double& score : scores) score = 1 + random.below(worst);
    instance.add_item(likes.item(at).likers, {.scores = scores});
  }
  return instance;
}

Instance triangle(bool shuffled) {
  if (!shuffled) return generate("triangular", {{"k", 4}, {"q", 500}});
  Instance instance{Classes({500, 500, 500, 500})};
  std::vector<Agent> likers(2000);
  std::iota(likers.begin(), likers.end(), 0);
  Random(1, 0, Purpose::family).shuffle(likers);
  for (; !likers.empty(); likers.pop_back()) instance.add_item(likers);
  return instance;
}

Scan::Scan(const Instance& instance) : words_(instance.classes().agents()) {
  Random random(2, 0, Purpose::family);
  for (std::uint32_t& word : words_) word = static_cast<std::uint32_t>(random.next());
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const Likers likers = instance.item(index).likers;
    likers_.insert(likers_.end(), likers.begin(), likers.end());
    ends_.push_back(static_cast<std::uint32_t>(likers_.size()));
  }
}

double Scan::operator()() const {
  std::uint64_t total = 0;
  std::size_t at = 0;
  const std::uint32_t* const words = words_.data();
  const Agent* const likers = likers_.data();
  for (const std::uint32_t end : ends_) {
    std::uint32_t lowest = UINT32_MAX;
    for (; at < end; ++at) lowest = std::min(lowest, words[likers[at]]);
    total += lowest;
  }
  return static_cast<double>(total);
}

}  // namespace classmatch::bench
