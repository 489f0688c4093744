#include "ui/window/RecentFiles.h"

#include <QSettings>

namespace fraig::ui {

namespace {

constexpr QStringView recentKey = u"files/recent";

} // namespace

QStringList RecentFiles::paths() const {
    return QSettings().value(recentKey).toStringList();
}

void RecentFiles::add(const QString& path) {
    constexpr qsizetype mostKept = 10;
    QStringList list = paths();
    list.removeAll(path);
    list.prepend(path);
    QSettings().setValue(recentKey, list.mid(0, mostKept));
    emit changed();
}

void RecentFiles::clear() {
    QSettings().remove(recentKey);
    emit changed();
}

} // namespace fraig::ui
