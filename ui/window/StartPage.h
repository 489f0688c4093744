#pragma once

#include <QLabel>
#include <QScrollArea>

namespace fraig::ui {

class FileActions;

/// Stands in for the drawing until a circuit is open: the examples, and ways to open a file.
class StartPage : public QScrollArea {
    Q_OBJECT

public:
    StartPage(FileActions& files, QWidget* parent);

private:
    [[nodiscard]] QLayout* makeHeading();
    [[nodiscard]] QLayout* makeExamples();
    void listRecentFiles();

    FileActions& m_files;
    QLabel* m_recent;
};

} // namespace fraig::ui
