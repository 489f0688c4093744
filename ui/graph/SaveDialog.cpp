#include "ui/graph/SaveDialog.h"

#include <QFileDialog>
#include <QSettings>

namespace fraig::ui {

QString askSavePath(QWidget& parent, const QString& title, const QString& baseName,
                    const std::vector<FileFormat>& formats) {
    QStringList filters;
    for (const FileFormat& format : formats)
        filters << QStringLiteral("%1 (*.%2)").arg(format.name, format.suffix);
    // Shared with the window's other file dialogs.
    constexpr QStringView lastFolderKey = u"files/lastFolder";
    QFileDialog dialog(&parent, title, QSettings().value(lastFolderKey).toString());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(formats.front().suffix);
    dialog.selectFile(baseName + u'.' + formats.front().suffix);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(formats[std::max<qsizetype>(filters.indexOf(filter), 0)].suffix);
    });
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().value(0);
    QSettings().setValue(lastFolderKey, QFileInfo(path).absolutePath());
    return path;
}

} // namespace fraig::ui
