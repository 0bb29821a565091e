// The data of the instance picture.
#include "picture.hpp"

#include "loaded_instance.hpp"

namespace classmatch::wasm {

CLASSMATCH_FIELDS(Picture, columns, likes, given, lost, filled, drawn);
CLASSMATCH_FIELDS(ArrivalRange, first, end);

namespace {

Picture picture_of(const LoadedInstance& loaded, const val& settings, const Cuts& rows,
                   const Cuts& columns) {
  return picture(loaded.instance(), loaded.setup(settings), rows, columns);
}

std::vector<double> given_to_likers_of(const LoadedInstance& loaded, const val& settings,
                                       const Cuts& rows, const Cuts& columns,
                                       std::uint32_t arrival) {
  return given_to_likers(loaded.instance(), loaded.setup(settings), rows, columns, arrival);
}

std::optional<ArrivalRange> only_for(const LoadedInstance& loaded, std::uint32_t agents) {
  return arrivals_only_for(loaded.instance(), agents);
}

}  // namespace

EMSCRIPTEN_BINDINGS(picture) {
  expose<picture_of>("picture");
  expose<given_to_likers_of>("givenToLikers");
  expose<only_for>("arrivalsOnlyFor");
}

}  // namespace classmatch::wasm
