#include <classmatch/classmatch.hpp>
#include <cstdio>

int main() {
  const classmatch::Options options{.algorithm = "eftt", .gamma = 0.5};
  const auto instance = classmatch::generate("two-phase", {{"k", 30}, {"q", 60}}, options);
  const auto report = classmatch::run(instance, options);
  std::printf("%.4f %.4f\n", report.worst_cef, report.usw_ratio);

  classmatch::Matcher matcher(classmatch::Classes({2, 1}), options);
  for (const auto share : matcher.arrive({0, 2}))
    std::printf("%u %.1f\n", share.agent, share.amount);
}
