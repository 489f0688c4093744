#pragma once

#include <QCoreApplication>
#include <QWidget>

#include <filesystem>
#include <functional>

namespace fraig::ui {

struct FileRequest {
    QString title;
    /// As for QFileDialog. When saving, a name without a suffix gets the chosen filter's first.
    QStringList filters;
    /// The name to suggest when saving.
    QString name = {};
};

using FileChosen = std::function<void(const std::filesystem::path&)>;
using FilesChosen = std::function<void(const std::vector<std::filesystem::path>&)>;

/// Asks for a file, starting in the folder used last. Returns at once; `chosen` is not called if the user cancels.
class FileDialog {
    Q_DECLARE_TR_FUNCTIONS(FileDialog)

public:
    static void askToOpen(QWidget* parent, FileRequest request, FileChosen chosen);
    static void askToOpenSeveral(QWidget* parent, FileRequest request, FilesChosen chosen);
    static void askForFolder(QWidget* parent, const QString& title, FileChosen chosen);
    static void askToSave(QWidget* parent, const FileRequest& request, FileChosen chosen);
};

} // namespace fraig::ui
