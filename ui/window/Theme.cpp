#include "ui/window/Theme.h"

#include "ui/model/GroupColours.h"

#include <QApplication>
#include <QSettings>
#include <QToolTip>

namespace fraig::ui {

namespace {

constexpr QStringView themeKey = u"view/theme";

struct Scheme {
    QColor window;
    QColor base;
    QColor text;
    QColor accent;
    QColor link;
};

QPalette paletteOf(const Scheme& scheme) {
    QPalette palette(mixed(scheme.window, Qt::white, 0.04F), scheme.window);
    const QColor faint = mixed(scheme.text, scheme.window, 0.58F);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, scheme.text);
        palette.setColor(QPalette::Disabled, role, faint);
    }
    palette.setColor(QPalette::Base, scheme.base);
    palette.setColor(QPalette::Disabled, QPalette::Base, scheme.window);
    palette.setColor(QPalette::AlternateBase, mixed(scheme.base, scheme.text, 0.035F));
    palette.setColor(QPalette::ToolTipBase, scheme.base);
    palette.setColor(QPalette::PlaceholderText, mixed(scheme.text, scheme.base, 0.45F));
    palette.setColor(QPalette::Mid, mixed(scheme.window, scheme.text, 0.22F));
    palette.setColor(QPalette::Highlight, scheme.accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, scheme.link);
    palette.setColor(QPalette::LinkVisited, scheme.link);
    return palette;
}

} // namespace

Theme rememberedTheme() {
    const QString name = QSettings().value(themeKey).toString();
    return name == u"light" ? Theme::Light : name == u"dark" ? Theme::Dark : Theme::System;
}

void applyTheme(Theme theme) {
    if (theme == Theme::System) {
        QSettings().remove(themeKey);
        // A palette with nothing set takes every colour from the platform.
        QPalette unset;
        unset.setResolveMask(0);
        QApplication::setPalette(unset);
    } else if (theme == Theme::Light) {
        QSettings().setValue(themeKey, QStringLiteral("light"));
        QApplication::setPalette(paletteOf({0xF1F2F4, 0xFFFFFF, 0x1F2328, 0x2B6FD4, 0x0B57C2}));
    } else {
        QSettings().setValue(themeKey, QStringLiteral("dark"));
        QApplication::setPalette(paletteOf({0x2D3035, 0x1D1F23, 0xE3E5E8, 0x3B7DDB, 0x7DB4FF}));
    }
    QToolTip::setPalette(QApplication::palette());
}

} // namespace fraig::ui
