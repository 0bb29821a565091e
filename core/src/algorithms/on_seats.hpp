// Runs an algorithm that knows only agents of capacity 1 on agents of any capacity. Each item is
// expanded to seats as it arrives, so that an instance stores a like once.
#pragma once

#include <functional>

#include "algorithms/algorithm.hpp"
#include "algorithms/seats.hpp"

namespace classmatch {

using MakeForSeats = std::function<std::unique_ptr<Algorithm>(const Classes& seats)>;

/// The algorithm itself if every capacity is 1. `lists_copies` says that its arrive() gives a share
/// for each copy, and not one for each seat.
std::unique_ptr<Algorithm> on_seats(const Classes& classes, bool lists_copies,
                                    const MakeForSeats& make);

}  // namespace classmatch
