#pragma once

#include <QWidget>

#include <vector>

namespace fraig::ui {

struct FileFormat {
    QString name;
    QString suffix;
};

/// Asks where to save. A name typed without an ending gets the chosen format's. Empty if cancelled.
[[nodiscard]] QString askSavePath(QWidget& parent, const QString& title, const QString& baseName,
                                  const std::vector<FileFormat>& formats);

} // namespace fraig::ui
