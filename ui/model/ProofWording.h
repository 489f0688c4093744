#pragma once

#include "core/explain/Explanation.h"

#include <QCoreApplication>

namespace fraig::ui {

/// One line of a SAT proof as it is told.
struct ProofLine {
    /// Plain text.
    QString text;
    /// The gates that it is about.
    std::vector<Gate> gates = {};
    /// None for the lines that set the question up.
    std::optional<std::size_t> event = std::nullopt;
};

/// Explanations in plain, translated sentences.
class ProofWording {
    Q_DECLARE_TR_FUNCTIONS(ProofWording)

public:
    [[nodiscard]] static std::vector<ProofLine> lines(const explain::MergeExplanation& merge);
    /// HTML. An earlier merge is a link of the scheme "merge" to its row.
    [[nodiscard]] static QString summary(const explain::MergeExplanation& merge);
    /// HTML.
    [[nodiscard]] static QString summary(const explain::Refutation& refutation);

private:
    [[nodiscard]] static QString clause(const Circuit& circuit, const explain::Proof::Stated& stated);
    [[nodiscard]] static ProofLine eventLine(const Circuit& circuit, const explain::Proof& proof, std::size_t index);
};

} // namespace fraig::ui
