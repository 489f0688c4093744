#pragma once

#include "core/prove/Evidence.h"
#include "core/sim/Network.h"

namespace fraig {

/// A count of effort that does not depend on the clock. One is about the time of a kernel instruction: a nanosecond.
using Work = std::uint64_t;

/// Values of some inputs, as literals that are true. They decide a question whatever the other inputs are.
using Cube = std::vector<Literal>;

/// The question whether a node equals an earlier literal.
struct NodePair {
    Node node = 0;
    Literal candidate;
};

enum class Outcome : std::uint8_t { Unknown, Equal, Different };

struct Answer {
    Outcome outcome = Outcome::Unknown;
    Method method = Method::Sat;
    /// For a difference.
    Cube counterExample;
};

/// A pair on its way through the provers.
struct Job {
    NodePair pair;
    /// Conflicts that it may take now, and that it was given before.
    std::uint64_t budget = 0;
    std::uint64_t spent = 0;
    Work work = 0;
    Answer answer = {};
};

} // namespace fraig
