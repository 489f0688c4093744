// What this file prints goes to a terminal, so like the console it stays English.

#include "core/commands/CommandLine.h"
#include "ui/model/CommandLines.h"
#include "ui/window/Explorer.h"
#include "ui/window/Offscreen.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

#include <clocale>
#include <csignal>
#include <cstdio>

namespace {

using namespace fraig;

constexpr const char* usage = R"(Usage: fraig-explorer [circuit] [-File dofile]

Draws an And-Inverter Graph and shows what each optimisation pass did, and why.

  circuit        an AIGER file to open; Verilog, BLIF, BENCH and .f are imported
  -File dofile   run these commands, printing their output here as well
  --help         show this text
  --version      show the version

With QT_QPA_PLATFORM=offscreen no display is needed, and the program ends with the dofile.
Exit status of a dofile that ends the program: 0 all well, 1 a command failed,
3 a check found a difference, 4 a check was undecided. A bad command line gives 2.
)";

int reportNoDisplay() {
    std::fputs("Error: fraig-explorer cannot open a display.\n"
               "Hint: the terminal program `fraig` runs the same commands without one. To save pictures from a dofile, "
               "set QT_QPA_PLATFORM=offscreen.\n",
               stderr);
    return exitStatus(Status::Failed);
}

bool displayIsNamed() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

/// Qt aborts when the display that is named does not answer.
void exitInsteadOfAborting(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtFatalMsg)
        std::_Exit(reportNoDisplay());
    if (type == QtWarningMsg || type == QtCriticalMsg)
        std::fprintf(stderr, "%s\n", qPrintable(message));
}

int explore(const CommandLine& arguments) {
    const bool unattended = arguments.dofile && ui::isOffscreen();
    // A script's pictures must not depend on how the window was last left, nor change that.
    std::optional<QTemporaryDir> ownSettings;
    if (unattended && ownSettings.emplace().isValid())
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, ownSettings->path());

    ui::Explorer explorer;
    ui::CircuitDocument& document = explorer.document();
    if (arguments.dofile)
        document.mirrorOutput();
    if (arguments.circuit)
        document.run(ui::commands::open(*arguments.circuit));
    if (arguments.dofile)
        document.runScript(*arguments.dofile);

    bool endedByScript = unattended;
    bool scriptIsRunning = arguments.dofile.has_value();
    QObject::connect(&document, &ui::CircuitDocument::quitRequested, &explorer,
                     [&] { endedByScript = endedByScript || scriptIsRunning; });
    QObject::connect(&document, &ui::CircuitDocument::busyChanged, &explorer, [&](bool busy) {
        scriptIsRunning = scriptIsRunning && busy;
        if (unattended && !busy)
            explorer.window().closeWithoutAsking();
    });
    QApplication::exec();
    return endedByScript ? exitStatus(document.worstStatus()) : 0;
}

} // namespace

int main(int argc, char** argv) {
    CommandLine arguments;
    try {
        arguments = parseCommandLine(std::vector<std::string>(argv + 1, argv + argc), true);
    } catch (const Error& error) {
        std::fprintf(stderr, "%s\nHint: fraig-explorer --help lists the options.\n", error.what());
        return badCommandLineStatus;
    }
    if (arguments.help || arguments.version) {
        std::fputs(arguments.help ? usage : "fraig-explorer " FRAIG_VERSION "\n", stdout);
        return 0;
    }
    if (!displayIsNamed())
        return reportNoDisplay();

    // A reader of the mirrored output, or of a pipe being saved to, must not take the window down by leaving.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    const QtMessageHandler usualHandler = qInstallMessageHandler(exitInsteadOfAborting);
    int programNameOnly = 1;
    const QApplication application(programNameOnly, argv);
    qInstallMessageHandler(usualHandler);
    if (ui::isOffscreen())
        ui::silenceOffscreenRemarks();
    // Qt has just adopted the user's locale, but reports and files always have a decimal point.
    std::setlocale(LC_NUMERIC, "C");
    QApplication::setOrganizationName(QStringLiteral("fraig-explorer"));
    QApplication::setApplicationName(QStringLiteral("fraig-explorer"));
    QApplication::setDesktopFileName(QStringLiteral("fraig-explorer"));
    return explore(arguments);
}
