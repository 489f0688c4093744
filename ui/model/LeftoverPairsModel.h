#pragma once

#include "ui/model/CircuitDocument.h"
#include "ui/model/LatestJob.h"
#include "ui/model/TableModel.h"

namespace fraig::ui {

/// The latest fraig at or before the current step, since the circuit was read.
[[nodiscard]] std::optional<std::size_t> latestFraig(const History& history);

/// The candidates that the latest fraig did not merge: first the undecided pairs, then the refuted ones.
class LeftoverPairsModel : public TableModel {
    Q_OBJECT

public:
    enum Columns { Pair, Outcome };

    explicit LeftoverPairsModel(CircuitDocument& document, QObject* parent = nullptr);

    [[nodiscard]] SignalPair pair(int row) const { return m_leftovers.pairs[row]; }
    [[nodiscard]] QString text(int row, int column) const override;
    [[nodiscard]] QString widestText(int column) const override;

protected:
    [[nodiscard]] std::size_t size() const override { return m_leftovers.pairs.size(); }
    [[nodiscard]] QString toolTip(int row, int column) const override;
    [[nodiscard]] std::optional<Tone> tone(int row, int column) const override;

private:
    struct Leftovers {
        CircuitPtr circuit;
        std::vector<SignalPair> pairs;
        std::size_t undecided = 0;
    };
    [[nodiscard]] static Leftovers collect(const History& history, std::size_t fraig);
    [[nodiscard]] bool isUndecided(int row) const { return static_cast<std::size_t>(row) < m_leftovers.undecided; }
    void follow(const History& history);

    Leftovers m_leftovers;
    LatestJob m_job;
};

} // namespace fraig::ui
