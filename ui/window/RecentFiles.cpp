#include "ui/window/RecentFiles.h"

#include <QSettings>

namespace fraig::ui {

namespace {

constexpr QStringView recentKey = u"files/recent";
constexpr QStringView importsKey = u"files/recentImports";

} // namespace

QStringList RecentFiles::paths() const {
    return QSettings().value(recentKey).toStringList();
}

std::string RecentFiles::importLine(const QString& path) const {
    return QSettings().value(importsKey).toMap().value(path).toByteArray().toStdString();
}

void RecentFiles::add(const QString& path, const std::string& importLine) {
    constexpr qsizetype mostKept = 10;
    QStringList list = paths();
    list.removeAll(path);
    list.prepend(path);
    list = list.mid(0, mostKept);
    QSettings settings;
    settings.setValue(recentKey, list);
    QVariantMap imports = settings.value(importsKey).toMap();
    imports[path] = QByteArray::fromStdString(importLine);
    imports.removeIf(
        [&](QVariantMap::iterator entry) { return !list.contains(entry.key()) || entry->toByteArray().isEmpty(); });
    settings.setValue(importsKey, imports);
    emit changed();
}

void RecentFiles::clear() {
    QSettings().remove(recentKey);
    QSettings().remove(importsKey);
    emit changed();
}

} // namespace fraig::ui
