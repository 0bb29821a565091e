// The data of the instance picture.
#include "picture.hpp"

#include <emscripten/bind.h>

#include "loaded_instance.hpp"

namespace classmatch::wasm {

CLASSMATCH_FIELDS(Picture, columns, likes, given, lost, filled, drawn);
CLASSMATCH_FIELDS(ArrivalRange, first, end);

namespace {

/// The core still counts an agent once for each unit of its capacity.
Cuts rows_from(const LoadedInstance& loaded, const val& rows) {
  Cuts cuts = words_from(rows);
  cuts.back() = loaded.instance().classes().agents();
  return cuts;
}

val picture_of(const LoadedInstance& loaded, const val& settings, const val& rows,
               const val& columns) {
  return to_js(picture(loaded.instance(), loaded.setup(settings), rows_from(loaded, rows),
                       words_from(columns)));
}

val given_to_likers_of(const LoadedInstance& loaded, const val& settings, const val& rows,
                       const val& columns, std::uint32_t arrival) {
  return to_js(given_to_likers(loaded.instance(), loaded.setup(settings), rows_from(loaded, rows),
                               words_from(columns), arrival));
}

val only_for(const LoadedInstance& loaded, std::uint32_t agents) {
  return to_js(arrivals_only_for(loaded.instance(), agents));
}

}  // namespace

EMSCRIPTEN_BINDINGS(picture) {
  emscripten::function("picture", &Guarded<picture_of>::call);
  emscripten::function("givenToLikers", &Guarded<given_to_likers_of>::call);
  emscripten::function("arrivalsOnlyFor", &Guarded<only_for>::call);
}

}  // namespace classmatch::wasm
