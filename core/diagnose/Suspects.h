#pragma once

#include "core/diagnose/Diagnosis.h"
#include "core/diagnose/WhatIf.h"

namespace fraig::diagnosis {

/// The tests that put gates under suspicion. Each leaves the simulation as it found it.
class SuspectFinder {
public:
    /// The first `count` patterns of the block are different, and all of them fail.
    SuspectFinder(Testbed& bed, WhatIf& failing, std::size_t count, const Matching& matching);

    /// The ANDs of which each alone can mend every pattern.
    [[nodiscard]] std::vector<Suspect> singleGates();
    /// The gates of the named signals that are first to differ, and the names that are wired to something else.
    [[nodiscard]] std::vector<Suspect> firstSignals();
    /// The source lines whose gates together can mend every pattern.
    [[nodiscard]] std::vector<Suspect> sourceLines();
    /// For each group of wrong outputs, the ANDs that mend it most often. The best of each group come first.
    [[nodiscard]] std::vector<Suspect> outputGroups();

    [[nodiscard]] bool ranOut() const { return m_ranOut; }

private:
    [[nodiscard]] Suspect suspectAt(Gate gate, Suspect::Ground ground, const Block& mended) const;
    /// False once the test that began at this much work has had its share.
    [[nodiscard]] bool mayGoOn(std::uint64_t start);
    [[nodiscard]] std::vector<Suspect> bestFor(std::uint32_t entry, std::vector<bool>& covered);

    Testbed& m_bed;
    const Circuit& m_circuit;
    WhatIf& m_failing;
    Block m_tried{};
    const Matching& m_matching;
    std::vector<Block> m_marks;
    bool m_ranOut = false;
};

} // namespace fraig::diagnosis
