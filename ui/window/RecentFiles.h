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
    void add(const QString& path);
    void clear();

signals:
    void changed();
};

} // namespace fraig::ui
