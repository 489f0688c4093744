#include "tests/ui/support/Driving.h"

#include "core/files/SafeFile.h"
#include "ui/model/Wording.h"

#include <QDeadlineTimer>
#include <QStandardPaths>
#include <QThread>
#include <QThreadPool>

#include <gtest/gtest.h>

void PrintTo(const QString& text, std::ostream* stream) {
    *stream << '"' << text.toStdString() << '"';
}

namespace fraig::ui::test {

bool waitUntil(const std::function<bool()>& condition) {
    const QDeadlineTimer deadline(std::chrono::minutes(2));
    while (!condition()) {
        if (deadline.hasExpired())
            return false;
        QThread::msleep(1);
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return true;
}

void settle(CircuitDocument& document) {
    // A result may start another job, so it takes two quiet rounds in a row.
    int quietRounds = 0;
    EXPECT_TRUE(waitUntil([&] {
        const bool quiet = !document.isBusy() && QThreadPool::globalInstance()->activeThreadCount() == 0;
        quietRounds = quiet ? quietRounds + 1 : 0;
        return quietRounds > 2;
    }));
}

Status runAndWait(CircuitDocument& document, const std::string& command) {
    Status last = Status::Cancelled;
    const QObject listener;
    QObject::connect(&document, &CircuitDocument::finished, &listener,
                     [&last](const std::string& /*command*/, Status status) { last = status; });
    document.run(command);
    settle(document);
    return last;
}

std::filesystem::path scratchFile(const std::string& name, std::string_view contents) {
    // main() points the data location at a temporary folder.
    const auto folder = toPath(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)) / "scratch";
    std::filesystem::create_directories(folder);
    writeFile(folder / name, contents);
    return folder / name;
}

std::filesystem::path loadCircuit(CircuitDocument& document, std::string_view aiger) {
    auto path = scratchFile("circuit" + std::to_string(document.history().size()) + ".aag", aiger);
    EXPECT_EQ(runAndWait(document, "CIRRead " + pathWord(path) + " -Replace"), Status::Ok);
    return path;
}

Gate gateWithId(const CircuitDocument& document, std::uint32_t id) {
    return document.circuit()->find(GateId{id}).value();
}

} // namespace fraig::ui::test
