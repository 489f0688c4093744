#pragma once

#include "core/base/Progress.h"
#include "core/import/Import.h"
#include "ui/model/LatestJob.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>

namespace fraig::ui {

class PathList;

/// Asks for all that CIRImport takes, and lists the modules of the files chosen so far.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    enum class Purpose : std::uint8_t { Import, Compare };

    ImportDialog(Purpose purpose, QWidget* parent);
    ~ImportDialog() override;

    /// Opens with these choices, and with the file dialog too if they have no file.
    void ask(const ImportRequest& start);
    [[nodiscard]] ImportRequest request() const;
    /// The filter of a file dialog for what can be imported.
    [[nodiscard]] static QString filter();

    void done(int result) override;

private:
    void findModules();
    void stopFinding();
    [[nodiscard]] QString adviceOn(const ModuleNames& names) const;

    PathList* m_files;
    QComboBox* m_top;
    QLabel* m_status;
    PathList* m_folders;
    QLineEdit* m_defines;
    QLineEdit* m_parameters;
    PathList* m_libraries;
    QPushButton* m_import;
    /// Kept apart from the list, which is empty while the modules are being found.
    std::string m_chosenTop;
    LatestJob m_finding;
    std::shared_ptr<Progress> m_progress = std::make_shared<Progress>();
};

} // namespace fraig::ui
