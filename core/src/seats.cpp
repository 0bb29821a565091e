#include "seats.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "checks.hpp"

namespace classmatch {

Seats::Seats(const std::vector<std::uint32_t>& capacities) {
  if (capacities.empty()) return;
  check_limit(std::accumulate(capacities.begin(), capacities.end(), std::uint64_t{0}),
              limits::agents, "agents, counting capacities");
  firsts_.push_back(0);
  for (Agent agent = 0; agent < capacities.size(); ++agent) {
    check_range("a capacity", capacities[agent], 1, limits::agents, true);
    owners_.insert(owners_.end(), capacities[agent], agent);
    firsts_.push_back(firsts_.back() + capacities[agent]);
  }
}

std::vector<std::uint32_t> Seats::capacities() const {
  std::vector<std::uint32_t> result;
  for (std::size_t at = 1; at < firsts_.size(); ++at)
    result.push_back(firsts_[at] - firsts_[at - 1]);
  return result;
}

Classes Seats::classes(std::vector<std::uint32_t> sizes) const {
  if (owners_.empty()) return Classes(sizes);
  if (std::accumulate(sizes.begin(), sizes.end(), std::uint64_t{1}) != firsts_.size()) {
    throw Error("there must be one capacity for each agent");
  }
  Agent first = 0;
  for (std::uint32_t& size : sizes) {
    first += size;
    size = firsts_[first] - firsts_[first - size];
  }
  return Classes(sizes);
}

std::vector<std::uint32_t> Seats::sizes(const Classes& classes) const {
  std::vector<std::uint32_t> result;
  for (ClassId i = 0; i < classes.count(); ++i) {
    result.push_back(owner(classes.first(i + 1) - 1) - owner(classes.first(i)) + 1);
  }
  return result;
}

std::uint64_t Seats::count(Likers agents) const {
  if (owners_.empty()) return agents.size();
  std::uint64_t seats = 0;
  for (const Agent agent : agents) {
    if (agent >= firsts_.size() - 1) throw Error("unknown agent " + std::to_string(agent));
    seats += firsts_[agent + 1] - firsts_[agent];
  }
  return seats;
}

void Seats::append_seats(Likers agents, std::vector<Agent>& seats) const {
  check_limit(count(agents), limits::stored_likes, "stored likes, counting capacities");
  if (owners_.empty()) {
    seats.insert(seats.end(), agents.begin(), agents.end());
    return;
  }
  for (const Agent agent : agents) {
    for (Agent seat = firsts_[agent]; seat < firsts_[agent + 1]; ++seat) seats.push_back(seat);
  }
}

void Seats::append_owners(Likers seats, std::vector<Agent>& agents) const {
  for (std::size_t at = 0; at < seats.size(); ++at) {
    if (at == 0 || owner(seats[at]) != owner(seats[at - 1])) agents.push_back(owner(seats[at]));
  }
}

std::vector<Share> Seats::fold(std::span<const Share> shares) const {
  std::vector<Share> result;
  std::map<Agent, std::size_t> places;
  for (const auto [seat, amount] : shares) {
    const auto [place, is_new] = places.emplace(owner(seat), result.size());
    if (is_new) result.push_back({owner(seat), 0});
    result[place->second].amount += amount;
  }
  return result;
}

template <class Combine>
std::vector<double> Seats::fold(std::vector<double> values, Combine combine) const {
  if (owners_.empty()) return values;
  std::size_t kept = 0;
  for (std::size_t at = 0; at < values.size(); ++at) {
    const auto seat = static_cast<Agent>(at % owners_.size());
    if (seat == firsts_[owners_[seat]]) {
      values[kept++] = values[at];
    } else {
      values[kept - 1] = combine(values[kept - 1], values[at]);
    }
  }
  values.resize(kept);
  return values;
}

std::vector<double> Seats::sums(std::vector<double> values) const {
  return fold(std::move(values), [](double a, double b) { return a + b; });
}

std::vector<double> Seats::minima(std::vector<double> values) const {
  return fold(std::move(values), [](double a, double b) { return std::min(a, b); });
}

}  // namespace classmatch
