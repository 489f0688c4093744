#include "ui/graph/FileDialog.h"

#include "ui/model/Wording.h"

#include <QFileDialog>
#include <QRegularExpression>
#include <QSettings>

namespace fraig::ui {

namespace {

constexpr QStringView lastFolderKey = u"files/lastFolder";

QFileDialog* makeFileDialog(QWidget* parent, const FileRequest& request, FilesChosen chosen) {
    auto* dialog = new QFileDialog(parent->window(), request.title, QSettings().value(lastFolderKey).toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters(request.filters);
    // Queued, so that this dialog has gone before the caller opens another.
    QObject::connect(
        dialog, &QFileDialog::filesSelected, parent,
        [chosen = std::move(chosen)](const QStringList& files) {
            std::vector<std::filesystem::path> paths;
            std::transform(files.begin(), files.end(), std::back_inserter(paths), toPath);
            if (paths.empty())
                return;
            QSettings().setValue(lastFolderKey, QFileInfo(files.front()).absolutePath());
            chosen(paths);
        },
        Qt::QueuedConnection);
    return dialog;
}

FilesChosen forOne(FileChosen chosen) {
    return [chosen = std::move(chosen)](const std::vector<std::filesystem::path>& paths) { chosen(paths.front()); };
}

QString firstSuffix(const QString& filter) {
    return QRegularExpression(QStringLiteral(R"(\*\.(\w+))")).match(filter).captured(1);
}

} // namespace

void FileDialog::askToOpen(QWidget* parent, FileRequest request, FileChosen chosen) {
    request.filters.append(tr("All files (*)"));
    QFileDialog* dialog = makeFileDialog(parent, request, forOne(std::move(chosen)));
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void FileDialog::askToOpenSeveral(QWidget* parent, FileRequest request, FilesChosen chosen) {
    request.filters.append(tr("All files (*)"));
    QFileDialog* dialog = makeFileDialog(parent, request, std::move(chosen));
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->open();
}

void FileDialog::askForFolder(QWidget* parent, const QString& title, FileChosen chosen) {
    QFileDialog* dialog = makeFileDialog(parent, {title, {}}, forOne(std::move(chosen)));
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    dialog->open();
}

void FileDialog::askToSave(QWidget* parent, const FileRequest& request, FileChosen chosen) {
    QFileDialog* dialog = makeFileDialog(parent, request, forOne(std::move(chosen)));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(firstSuffix(request.filters.front()));
    const bool hasSuffix = request.name.isEmpty() || request.name.endsWith(u'.' + dialog->defaultSuffix());
    dialog->selectFile(hasSuffix ? request.name : request.name + u'.' + dialog->defaultSuffix());
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog,
                     [dialog](const QString& filter) { dialog->setDefaultSuffix(firstSuffix(filter)); });
    dialog->open();
}

} // namespace fraig::ui
