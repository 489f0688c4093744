#include "ui/window/Offscreen.h"

#include <QApplication>
#include <QLocale>
#include <QSettings>
#include <QTemporaryDir>
#include <QThreadPool>

#include <gtest/gtest.h>

namespace {

/// No test sees what another one remembered.
class FreshSettings : public testing::EmptyTestEventListener {
    void OnTestStart(const testing::TestInfo& /*test*/) override { QSettings().clear(); }
};

} // namespace

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);

    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, QFile::encodeName(home.path()));
    qputenv("QT_QPA_PLATFORM", "offscreen");

    const QApplication application(argc, argv);
    fraig::ui::silenceOffscreenRemarks();
    QApplication::setOrganizationName(QStringLiteral("fraig-explorer"));
    QApplication::setApplicationName(QStringLiteral("fraig-explorer"));
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));

    // GoogleTest takes ownership.
    testing::UnitTest::GetInstance()->listeners().Append(std::make_unique<FreshSettings>().release());
    const int status = RUN_ALL_TESTS();
    QThreadPool::globalInstance()->waitForDone();
    return status;
}
