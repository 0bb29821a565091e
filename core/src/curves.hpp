// The guarantees and bounds of the paper, as functions.
#pragma once

namespace classmatch {

/// δ(γ) = 1 − e^(γ−1)/(1+γ), the welfare that EFTT and Hybrid Ranking guarantee.
double usw_guarantee(double gamma);

/// 1 − e^(−γ), the CEF and CPROP that EFTT guarantees.
double eftt_fairness_guarantee(double gamma);

/// The most welfare that a non-wasteful α-CEF algorithm can guarantee (paper §4.2). It is δ(α).
inline double price_of_fairness(double alpha) { return usw_guarantee(alpha); }

/// The earlier bound, 1/(1+α), of Hajiaghayi et al.
inline double older_price_of_fairness(double alpha) { return 1 / (1 + alpha); }

}  // namespace classmatch
