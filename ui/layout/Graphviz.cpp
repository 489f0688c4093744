#include "ui/layout/Graphviz.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QFileInfo>
#include <QProcess>
#include <QScopeGuard>

#include <algorithm>

namespace fraig::ui {
namespace {

constexpr int pollMilliseconds = 5;
/// The helper works in whole points, so a row is several of them.
constexpr int pointsPerRow = 10;

/// app/layout/main.cpp describes the format.
class Request {
public:
    void addBox(std::size_t column, int rows) {
        append(m_boxes, {static_cast<qint64>(column), qint64{pointsPerRow} * std::max(rows, 1)});
        ++m_boxCount;
    }

    /// Each end is a box and a port.
    void addLink(std::pair<std::uint32_t, int> from, std::pair<std::uint32_t, int> to, int weight) {
        append(m_links, {from.first, from.second, to.first, to.second, weight});
        ++m_linkCount;
    }

    /// Has the helper answer with a number for each box, none above `most`.
    [[nodiscard]] HelperOutcome ask(std::size_t columns, std::vector<int>& numbers, qint64 most, const Helper& helper,
                                    const std::function<void()>& waiting) const {
        QProcess process;
        const auto reap = qScopeGuard([&] {
            process.kill();
            process.waitForFinished();
        });
        process.setStandardErrorFile(QProcess::nullDevice());
        process.start(helper.program, QStringList());
        if (!process.waitForStarted())
            return HelperOutcome::Missing;
        QByteArray header;
        append(header, {static_cast<qint64>(columns), m_boxCount, m_linkCount});
        // Its input stays open: the helper takes the end of it as the sign that this process has died.
        process.write(header + m_boxes + m_links);
        const QDeadlineTimer deadline(helper.patience);
        const qint64 longestAnswer = 16 * (m_boxCount + 1);
        while (!process.waitForFinished(pollMilliseconds) && process.state() != QProcess::NotRunning) {
            if (deadline.hasExpired())
                return HelperOutcome::TimedOut;
            if (process.bytesAvailable() > longestAnswer)
                return HelperOutcome::BadAnswer;
            waiting();
        }
        if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
            return HelperOutcome::Crashed;
        const QList<QByteArray> lines = process.readAllStandardOutput().trimmed().split('\n');
        bool valid = lines.size() == m_boxCount + 1 && lines.back() == "end";
        for (qsizetype box = 0; valid && box < m_boxCount; ++box) {
            numbers.push_back(lines[box].toInt(&valid));
            valid = valid && numbers.back() >= 0 && numbers.back() <= most;
        }
        return valid ? HelperOutcome::Done : HelperOutcome::BadAnswer;
    }

private:
    static void append(QByteArray& text, std::initializer_list<qint64> numbers) {
        for (const qint64 value : numbers)
            text += QByteArray::number(value) + ' ';
        text.back() = '\n';
    }

    QByteArray m_boxes;
    QByteArray m_links;
    qint64 m_boxCount = 0;
    qint64 m_linkCount = 0;
};

/// Ports count a symbol's rows from 1 at its top. 0 is its middle, for a pin that may be anywhere.
int portAt(const Slot& slot, int row, bool isFree) {
    return isFree || slot.reach <= 1 || row == 0 ? 0 : 1 + slot.reach + row;
}

} // namespace

Helper Helper::find() {
    if (const QString chosen = qEnvironmentVariable("FRAIG_LAYOUT_HELPER"); !chosen.isEmpty())
        return {chosen};
    const QString folder = QCoreApplication::applicationDirPath();
    const QString beside = folder + QStringLiteral("/fraig-layout");
    return {QFileInfo::exists(beside) ? beside : folder + QStringLiteral("/../libexec/fraig-explorer/fraig-layout")};
}

HelperOutcome rankByGraphviz(const Wiring& wiring, Ranks& ranks, const Helper& helper,
                             const std::function<void()>& waiting) {
    Request request;
    for (std::uint32_t node = 0; node < wiring.nodes.size(); ++node) {
        request.addBox(0, 1);
        for (std::uint32_t own = 0; own < wiring.nodes[node].pinCount; ++own) {
            const std::uint32_t source = wiring.sourcesOf(node)[own];
            const bool isData = wiring.diagram.pinBuses[wiring.nodes[node].firstPin + own].isData;
            // A loop through a register is cut at its output, which dot cannot know.
            if (source != noNode && (source < node || wiring.nodes[source].shape != Shape::Register))
                request.addLink({source, 0}, {node, 0}, isData ? 3 : 1);
        }
    }
    std::vector<int> numbers;
    const HelperOutcome outcome = request.ask(0, numbers, std::ssize(wiring.nodes), helper, waiting);
    if (outcome == HelperOutcome::Done) {
        ranks.assign(numbers.begin(), numbers.end());
        settleRanks(wiring, ranks);
    }
    return outcome;
}

// Boxes go in the columns' present order, which is where dot starts from.
HelperOutcome orderByGraphviz(Columns& columns, const Helper& helper, const std::function<void()>& waiting) {
    Request request;
    std::vector<Slot>& cells = columns.cells;
    std::vector<std::uint32_t> boxOf(cells.size());
    std::uint32_t box = 0;
    qint64 rows = 0;
    for (std::size_t column = 0; column < columns.count(); ++column) {
        for (const SlotIndex index : columns[column]) {
            const Slot& slot = cells[index];
            boxOf[index] = box++;
            request.addBox(column, 2 * slot.reach + 1);
            rows += 2 * slot.reach + 1;
            for (const Link& link : columns.into(index))
                request.addLink(
                    {boxOf[link.from], portAt(cells[link.from], link.fromRow, cells[link.from].hasFreeNets)},
                    {boxOf[index], portAt(slot, link.toRow, slot.hasFreePins)}, slot.pull(cells[link.from]));
        }
    }
    // No drawing is taller than all its boxes stacked, with some more between them.
    std::vector<int> positions;
    const HelperOutcome outcome =
        request.ask(columns.count(), positions, (4 * rows + 10) * pointsPerRow, helper, waiting);
    if (outcome != HelperOutcome::Done)
        return outcome;
    for (SlotIndex slot = 0; slot < cells.size(); ++slot)
        cells[slot].y = static_cast<float>(positions[boxOf[slot]]) / pointsPerRow;
    for (std::size_t column = 0; column < columns.count(); ++column)
        std::ranges::stable_sort(columns[column], {}, [&](SlotIndex slot) { return cells[slot].y; });
    return outcome;
}

} // namespace fraig::ui
