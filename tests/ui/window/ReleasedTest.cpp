#include "tests/ui/support/WindowTest.h"
#include "ui/panels/ConsoleInput.h"
#include "ui/window/Theme.h"

#include <QDockWidget>
#include <QSettings>

namespace fraig::ui::test {
namespace {

using Released = WindowTest;

TEST_F(Released, ItsSettingsOpenWhole) {
    restart([] {
        const QSettings sample(QStringLiteral(FRAIG_SOURCE_DIR "/tests/released/fraig-explorer.conf"),
                               QSettings::IniFormat);
        QSettings().clear();
        for (const QString& key : sample.allKeys())
            QSettings().setValue(key, sample.value(key));
    });

    EXPECT_TRUE(isDark(window().palette()));
    EXPECT_TRUE(find<QDockWidget>("stepsDock").isFloating());
    EXPECT_TRUE(find<QDockWidget>("inspectorDock").isHidden());
    EXPECT_EQ(window().dockWidgetArea(&find<QDockWidget>("groupsDock")), Qt::RightDockWidgetArea);
    press(find<ConsoleInput>(), Qt::Key_Up);
    EXPECT_THAT(find<ConsoleInput>().text(), IsText("cirprint -netlist"));
    const QList<QAction*> actions = window().findChildren<QAction*>();
    EXPECT_TRUE(std::any_of(actions.begin(), actions.end(),
                            [](const QAction* action) { return action->text().contains(u"circuit.aag"); }));
    click("systemTheme");
}

} // namespace
} // namespace fraig::ui::test
