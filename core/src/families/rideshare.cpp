// Drivers wait around the centres of districts in the unit square. Requests come from two hot
// spots that cross the city, and reach the drivers within a radius.
#include <algorithm>
#include <array>
#include <cmath>

#include "checks.hpp"
#include "families/table.hpp"

namespace classmatch {
namespace {

struct Place {
  double x;
  double y;
};

/// Draws a coordinate from a bell-shaped distribution around the centre, reflected at the edge of
/// the city.
Place scatter(Place centre, double spread, Random& random) {
  const auto near = [&](double middle) {
    double noise = -1.5;
    for (int n = 0; n < 3; ++n) noise += random.uniform();
    return 1 - std::abs(1 - std::abs(middle + spread * noise));
  };
  return {near(centre.x), near(centre.y)};
}

/// Finds the drivers near a place through a grid of cells no narrower than the radius.
class Dispatch {
 public:
  Dispatch(const std::vector<double>& drivers, double radius)
      : drivers_(drivers),
        radius_(radius),
        side_(static_cast<int>(std::clamp(1 / std::max(radius, 1e-9), 1.0, 1000.0))),
        cells_(static_cast<std::size_t>(side_) * side_) {
    for (Agent agent = 0; agent < drivers.size() / 2; ++agent) {
      const Place place = place_of(agent);
      cells_[cell(place.y) * side_ + cell(place.x)].push_back(agent);
    }
  }

  void find(Place request, std::vector<Agent>& likers) const {
    likers.clear();
    for (int row = cell(request.y - radius_); row <= cell(request.y + radius_); ++row) {
      for (int column = cell(request.x - radius_); column <= cell(request.x + radius_); ++column) {
        for (const Agent agent : cells_[row * side_ + column]) {
          const double dx = place_of(agent).x - request.x;
          const double dy = place_of(agent).y - request.y;
          if (dx * dx + dy * dy <= radius_ * radius_) likers.push_back(agent);
        }
      }
    }
  }

 private:
  int cell(double at) const { return std::clamp(static_cast<int>(at * side_), 0, side_ - 1); }
  Place place_of(std::size_t agent) const { return {drivers_[2 * agent], drivers_[2 * agent + 1]}; }

  const std::vector<double>& drivers_;
  double radius_;
  int side_;
  std::vector<std::vector<Agent>> cells_;
};

std::vector<double> place_drivers(const Classes& districts, Random& random) {
  const auto columns = static_cast<std::uint32_t>(std::ceil(std::sqrt(districts.count())));
  const std::uint32_t rows = (districts.count() + columns - 1) / columns;
  std::vector<double> drivers;
  for (Agent agent = 0; agent < districts.agents(); ++agent) {
    const std::uint32_t column = districts.of(agent) % columns;
    const std::uint32_t row = districts.of(agent) / columns;
    const Place place =
        scatter({(column + 0.5) / columns, (row + 0.5) / rows}, 0.45 / columns, random);
    drivers.insert(drivers.end(), {place.x, place.y});
  }
  return drivers;
}

/// Calls visit(place) for each request.
template <class Visit>
void draw_requests(std::uint32_t count, Random random, Visit visit) {
  const auto anywhere = [&] { return scatter({0.5, 0.5}, 0.4, random); };
  const std::array<std::array<Place, 2>, 2> routes{
      {{anywhere(), anywhere()}, {anywhere(), anywhere()}}};
  for (std::uint32_t item = 0; item < count; ++item) {
    const auto& [from, to] = routes.at(random.below(2));
    const double time = (item + 0.5) / count;
    const Place spot{from.x + time * (to.x - from.x), from.y + time * (to.y - from.y)};
    visit(scatter(spot, 0.25, random));
  }
}

}  // namespace

Generated rideshare(const Arguments& arguments) {
  const std::uint32_t items = arguments.whole("items");
  Instance instance{Classes(skewed_sizes(arguments.whole("k"), arguments.whole("agents"), 0.25))};
  Random random = arguments.random();
  Map map{place_drivers(instance.classes(), random), {}, arguments.real("radius")};
  const Dispatch dispatch(map.agents, map.radius);
  std::vector<Agent> likers;

  // The likes are counted first, so that too many are refused before any is stored.
  std::uint64_t likes = 0;
  draw_requests(items, random, [&](Place request) {
    dispatch.find(request, likers);
    check_limit(likes += likers.size(), limits::stored_likes, "stored likes so far");
  });
  instance.reserve(items, likes);
  draw_requests(items, random, [&](Place request) {
    dispatch.find(request, likers);
    instance.add_item(likers);
    map.items.insert(map.items.end(), {request.x, request.y});
  });
  return {std::move(instance), map};
}

}  // namespace classmatch
