#include "ui/graph/SaveDialog.h"

#include <QFileDialog>

namespace fraig::ui {

QString askSavePath(QWidget& parent, const QString& title, const QString& baseName,
                    const std::vector<FileFormat>& formats) {
    QStringList filters;
    for (const FileFormat& format : formats)
        filters << QStringLiteral("%1 (*.%2)").arg(format.name, format.suffix);
    QFileDialog dialog(&parent, title);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(formats.front().suffix);
    dialog.selectFile(baseName + u'.' + formats.front().suffix);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(formats[std::max<qsizetype>(filters.indexOf(filter), 0)].suffix);
    });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace fraig::ui
