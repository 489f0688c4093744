#include "ui/window/PathList.h"

#include "ui/graph/FileDialog.h"
#include "ui/model/Wording.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace fraig::ui {

PathList::PathList(const QString& title, QString filter, int rows, QWidget* parent)
    : QWidget(parent), m_filter(std::move(filter)), m_list(new QListWidget(this)) {
    setAccessibleName(title);
    m_list->setAccessibleName(title);
    m_list->setTextElideMode(Qt::ElideLeft);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_list->setMinimumHeight(rows * (fontMetrics().height() + 3) + 6);
    auto* adder = new QPushButton(tr("Add…"), this);
    auto* remover = new QPushButton(tr("Remove"), this);
    remover->setEnabled(false);
    auto* buttons = new QVBoxLayout;
    for (QPushButton* button : {adder, remover}) {
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_list);
    layout->addLayout(buttons);
    setFocusProxy(adder);

    connect(adder, &QPushButton::clicked, this, &PathList::browse);
    connect(m_list, &QListWidget::itemSelectionChanged, this,
            [this, remover] { remover->setEnabled(!m_list->selectedItems().isEmpty()); });
    connect(remover, &QPushButton::clicked, this, [this] {
        std::vector<std::filesystem::path> kept;
        for (int row = 0; row < m_list->count(); ++row) {
            if (!m_list->item(row)->isSelected())
                kept.push_back(m_paths[row]);
        }
        setPaths(std::move(kept));
    });
}

void PathList::setPaths(std::vector<std::filesystem::path> paths) {
    m_paths = std::move(paths);
    m_list->clear();
    for (const std::filesystem::path& path : m_paths)
        m_list->addItem(userText(path.native()));
    emit changed();
}

void PathList::add(const std::vector<std::filesystem::path>& paths) {
    std::vector<std::filesystem::path> all = m_paths;
    std::copy_if(paths.begin(), paths.end(), std::back_inserter(all), [this](const std::filesystem::path& path) {
        return std::count(m_paths.begin(), m_paths.end(), path) == 0;
    });
    setPaths(std::move(all));
}

void PathList::browse() {
    if (m_filter.isEmpty())
        FileDialog::askForFolder(this, accessibleName(),
                                 [this](const std::filesystem::path& folder) { add({folder}); });
    else
        FileDialog::askToOpenSeveral(this, {accessibleName(), {m_filter}}, [this](const auto& files) { add(files); });
}

} // namespace fraig::ui
