#include <classmatch/classmatch.hpp>
#include <cstdio>

int main() {
  using namespace classmatch;
  // Three reviewers in two classes. The first can take two papers.
  Instance bids(Classes({1, 2}, {2, 1, 1}), Prefer::low);
  const std::vector<double> ranks{1, 2, 1};
  bids.add_item({0, 1, 2}, {.count = 2, .distinct = true, .scores = ranks});
  bids.add_item({0});

  for (const Placement& placement : assign(bids).placements) {
    std::printf("reviewer %u gets paper %u\n", placement.agent, placement.item);
  }
}
