#include "meter.hpp"

#include <malloc.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <ctime>

namespace {

std::size_t live_bytes = 0;
std::size_t peak_bytes = 0;
std::string filter;

}  // namespace

void* operator new(std::size_t size) {
  void* const block = std::malloc(std::max<std::size_t>(size, 1));
  if (block == nullptr) throw std::bad_alloc();
  live_bytes += malloc_usable_size(block);
  peak_bytes = std::max(peak_bytes, live_bytes);
  return block;
}

void operator delete(void* block) noexcept {
  live_bytes -= malloc_usable_size(block);
  std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }

namespace classmatch::bench {

namespace {

/// Processor time leaves out other processes. Emscripten counts it only in whole milliseconds, so
/// there the steady clock is used.
double seconds_so_far() {
#ifdef __EMSCRIPTEN__
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
#else
  return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
#endif
}

}  // namespace

void set_filter(std::string text) {
  filter = std::move(text);
#ifdef __GLIBC__
  // Freed memory stays with the process, as it does in WebAssembly. Otherwise every row
  // would mostly time the kernel's page faults.
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
#endif
}

void measure(std::vector<Row> rows, int rounds) {
  std::erase_if(rows, [](const Row& row) {
    return filter.empty() ? row.only_by_name : row.name.find(filter) == std::string::npos;
  });
  struct Best {
    double seconds = 1e9;
    std::size_t bytes = 0;
    double result = 0;
  };
  std::vector<Best> best(rows.size());
  for (int round = 0; round < rounds; ++round) {
    for (std::size_t n = 0; n < rows.size(); ++n) {
      if (round * best[n].seconds > 6) continue;  // A slow row gets fewer rounds.
      // A short row is repeated, so that its best time is with warm caches like any other's.
      double spent = 0;
      for (int repeat = 0; repeat < 20 && spent < 0.03; ++repeat) {
        const std::size_t before = peak_bytes = live_bytes;
        const double start = seconds_so_far();
        const double result = rows[n].work();
        const double took = seconds_so_far() - start;
        spent += took;
        best[n] = {std::min(best[n].seconds, took), std::max(best[n].bytes, peak_bytes - before),
                   result};
      }
    }
  }
  for (std::size_t n = 0; n < rows.size(); ++n) {
    std::printf("%s\t%.6f\t%zu\t%.12g\n", rows[n].name.c_str(), best[n].seconds, best[n].bytes,
                best[n].result);
  }
  std::fflush(stdout);
}

}  // namespace classmatch::bench
