#pragma once

#include <QListWidget>

#include <filesystem>

namespace fraig::ui {

/// Files or folders in the order in which they were added, with buttons to add and remove some.
class PathList : public QWidget {
    Q_OBJECT

public:
    /// `title` is the accessible name. Without a `filter` it lists folders.
    PathList(const QString& title, QString filter, int rows, QWidget* parent);

    [[nodiscard]] const std::vector<std::filesystem::path>& paths() const { return m_paths; }
    void setPaths(std::vector<std::filesystem::path> paths);
    /// Opens the file dialog.
    void browse();

signals:
    void changed();

private:
    void add(const std::vector<std::filesystem::path>& paths);

    QString m_filter;
    QListWidget* m_list;
    std::vector<std::filesystem::path> m_paths;
};

} // namespace fraig::ui
