#pragma once

#include <QObject>
#include <QStringList>

namespace fraig::ui {

/// The files opened or saved last, newest first. They are kept in the settings.
class RecentFiles : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    [[nodiscard]] QStringList paths() const;
    /// The CIRImport line that the path was last opened with, or nothing if it was not imported.
    [[nodiscard]] std::string importLine(const QString& path) const;
    void add(const QString& path, const std::string& importLine);
    void clear();

signals:
    void changed();
};

} // namespace fraig::ui
