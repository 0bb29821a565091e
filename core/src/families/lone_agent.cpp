// One item, liked by a class of one and by a crowd; docs/tightness.md has the argument.
#include "families/table.hpp"

namespace classmatch {

Generated lone_agent(const Arguments& arguments) {
  Instance instance{Classes({1, arguments.whole("agents")})};
  std::vector<Agent> everyone;
  append_run(everyone, 0, instance.classes().agents());
  instance.add_item(everyone);
  return {std::move(instance)};
}

}  // namespace classmatch
