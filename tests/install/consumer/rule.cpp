#include <classmatch/classmatch.hpp>
#include <cstdio>

int main() {
  const classmatch::Rule eftt = [](classmatch::RuleSetting& setting) {
    return [gamma = setting.gamma()](classmatch::RuleItem& item) {
      item.split(item.groups(), gamma);
      item.pour(item.likers());
    };
  };
  const auto instance = classmatch::generate("two-phase");
  std::printf("%.4f\n", classmatch::run(instance, {.rule = eftt}).usw_ratio);
}
