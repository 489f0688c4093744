#include "ui/window/Offscreen.h"

#include <QGuiApplication>

#include <cstdio>

namespace fraig::ui {

bool isOffscreen() {
    return QGuiApplication::platformName() == u"offscreen";
}

void silenceOffscreenRemarks() {
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& message) {
        if (!message.startsWith(u"This plugin does not support"))
            std::fprintf(stderr, "%s\n", qPrintable(qFormatLogMessage(type, context, message)));
    });
}

} // namespace fraig::ui
