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

/// app/layout/main.cpp describes the format. Boxes go in the columns' present order, which is where dot starts from.
QByteArray helperRequest(const Columns& columns) {
    std::vector<std::uint32_t> boxOf(columns.cells.size());
    QByteArray boxes;
    QByteArray links;
    std::size_t linkCount = 0;
    const auto line = [](QByteArray& text, std::initializer_list<std::size_t> numbers) {
        for (const std::size_t value : numbers)
            text += QByteArray::number(static_cast<qulonglong>(value)) + ' ';
        text.back() = '\n';
    };
    std::uint32_t box = 0;
    for (std::size_t column = 0; column < columns.count(); ++column) {
        for (const SlotIndex index : columns[column]) {
            const Slot& slot = columns.cells[index];
            boxOf[index] = box++;
            line(boxes, {column, static_cast<std::size_t>(pointsPerRow * slot.gapTo(slot))});
            for (const SlotIndex source : slot.from) {
                if (source == noSlot)
                    continue;
                line(links, {boxOf[source], boxOf[index], static_cast<std::size_t>(slot.pull(columns.cells[source]))});
                ++linkCount;
            }
        }
    }
    QByteArray header;
    line(header, {columns.count(), box, linkCount});
    return header + boxes + links;
}

bool takeAnswer(Columns& columns, const QByteArray& answer) {
    const QList<QByteArray> lines = answer.trimmed().split('\n');
    if (lines.size() != std::ssize(columns.order) + 1 || lines.back() != "end")
        return false;
    // No drawing is taller than all its boxes stacked, with as much again between them.
    const qsizetype tallest = lines.size() * 10 * pointsPerRow;
    std::vector<Slot> cells = columns.cells;
    for (std::size_t box = 0; box < columns.order.size(); ++box) {
        bool valid = false;
        const int position = lines[static_cast<qsizetype>(box)].toInt(&valid);
        if (!valid || position < 0 || position > tallest)
            return false;
        cells[columns.order[box]].y = static_cast<float>(position) / pointsPerRow;
    }
    columns.cells = cells;
    for (std::size_t column = 0; column < columns.count(); ++column)
        std::stable_sort(columns[column].begin(), columns[column].end(),
                         [&](SlotIndex upper, SlotIndex lower) { return cells[upper].y < cells[lower].y; });
    return true;
}

} // namespace

Helper Helper::find() {
    if (const QString chosen = qEnvironmentVariable("FRAIG_LAYOUT_HELPER"); !chosen.isEmpty())
        return {chosen};
    const QString folder = QCoreApplication::applicationDirPath();
    const QString beside = folder + QStringLiteral("/fraig-layout");
    return {QFileInfo::exists(beside) ? beside : folder + QStringLiteral("/../libexec/fraig-explorer/fraig-layout")};
}

HelperOutcome orderByGraphviz(Columns& columns, const Helper& helper, const std::function<void()>& waiting) {
    QProcess process;
    const auto reap = qScopeGuard([&] {
        process.kill();
        process.waitForFinished();
    });
    process.setStandardErrorFile(QProcess::nullDevice());
    process.start(helper.program, QStringList());
    if (!process.waitForStarted())
        return HelperOutcome::Missing;
    // Its input stays open: the helper takes the end of it as the sign that this process has died.
    process.write(helperRequest(columns));

    const QDeadlineTimer deadline(helper.patience);
    const qint64 longestAnswer = 16 * (std::ssize(columns.cells) + 1);
    while (!process.waitForFinished(pollMilliseconds) && process.state() != QProcess::NotRunning) {
        if (deadline.hasExpired())
            return HelperOutcome::TimedOut;
        if (process.bytesAvailable() > longestAnswer)
            return HelperOutcome::BadAnswer;
        waiting();
    }
    if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        return HelperOutcome::Crashed;
    return takeAnswer(columns, process.readAllStandardOutput()) ? HelperOutcome::Done : HelperOutcome::BadAnswer;
}

} // namespace fraig::ui
