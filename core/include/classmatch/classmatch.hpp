// The whole public interface.
#pragma once

#include "classmatch/assign.hpp"
#include "classmatch/generate.hpp"
#include "classmatch/matcher.hpp"
#include "classmatch/report.hpp"
