#pragma once

#include "core/base/Progress.h"
#include "core/check/Verdicts.h"
#include "core/prove/ProverOptions.h"

namespace fraig {

/// Compares all that belongs to a verdict besides the outputs' logic: the clocks of paired registers, the parameters of
/// paired black boxes, and where outputs float. It also objects if there is nothing to compare.
[[nodiscard]] std::vector<Discrepancy> findDiscrepancies(const Circuit& first, const Circuit& second,
                                                         const PortPairing& ports, const ProverOptions& options,
                                                         Progress& progress);

} // namespace fraig
