#pragma once

#include "core/structure/NameIndex.h"
#include "ui/layout/Chart.h"

#include <functional>

namespace fraig::ui {

/// Gathers wires into buses, and names them as they are called in one instance.
class PinNames {
public:
    explicit PinNames(const structure::Cover& cover);

    using Bundle = std::vector<Gate>;
    /// Tells apart wires that no word holds together, finely or coarsely. Those with one key travel together.
    using Key = std::function<std::uint64_t(Gate gate, bool finely)>;

    /// At most `most` bundles: by word, then each named wire alone if there is room, and the rest by key, the fine one
    /// if that makes no more than `mostByKey`.
    [[nodiscard]] std::vector<Bundle> bundle(std::span<const Gate> gates, std::uint32_t instance, std::size_t most,
                                             std::size_t mostByKey, const Key& key) const;
    /// A pin for these wires or ports. One for a bus that is no word has no name.
    [[nodiscard]] Pin pinFor(std::span<const Gate> gates, std::uint32_t instance) const;
    /// The word or wire that the instance itself calls these, or nothing.
    [[nodiscard]] QString nameInside(std::span<const Literal> bits, std::uint32_t instance) const;

private:
    struct WordBit {
        /// A signal of the design, or past those a recovered operand.
        std::uint32_t word = 0;
        std::uint32_t bit = 0;
        std::uint32_t width = 1;
        bool inverted = false;
    };

    [[nodiscard]] std::optional<WordBit> wordOf(Gate gate, std::uint32_t instance) const;
    [[nodiscard]] QString sliceName(Slice slice) const;

    const structure::Cover& m_cover;
    const Circuit& m_circuit;
    const Design& m_design;
    structure::NameIndex m_names;
    std::unordered_map<Gate, WordBit> m_operands;
};

} // namespace fraig::ui
