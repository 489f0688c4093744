#pragma once

#include "ui/model/CircuitDocument.h"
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

    [[nodiscard]] SignalPair pair(int row) const;
    /// The row's pair, if this is the step that refuted it and it still has its circuit.
    [[nodiscard]] std::optional<UnmergedPair> refutedIn(const Step& step, int row) const {
        if (step.report != m_leftovers.report || !step.circuit || isUndecided(row))
            return std::nullopt;
        return step.report->refuted[row - step.report->undecided.size()];
    }
    [[nodiscard]] QString text(int row, int column) const override;
    [[nodiscard]] QString widestText(int column) const override;

protected:
    [[nodiscard]] std::size_t size() const override;
    [[nodiscard]] QString toolTip(int row, int column) const override;
    [[nodiscard]] std::optional<Tone> tone(int row, int column) const override;

private:
    struct Leftovers {
        CircuitPtr circuit;
        std::shared_ptr<const FraigReport> report;
    };
    [[nodiscard]] bool isUndecided(int row) const {
        return static_cast<std::size_t>(row) < m_leftovers.report->undecided.size();
    }
    void follow(const History& history);

    Leftovers m_leftovers;
};

} // namespace fraig::ui
