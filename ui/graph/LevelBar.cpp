#include "ui/graph/LevelBar.h"

#include "ui/model/BlockWording.h"
#include "ui/model/Wording.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace fraig::ui {

LevelBar::LevelBar(Navigator& navigator, const Viewport& viewport, QWidget* parent)
    : QWidget(parent), path(new QLabel(parent)), m_navigator(navigator), m_viewport(viewport) {
    auto* const row = new QHBoxLayout(this);
    row->setContentsMargins(6, 0, 10, 0);
    row->setSpacing(1);
    addLevel("showBlocks", Level::Blocks, tr("Blocks"), tr("Instances, units, operators and other large parts"));
    addLevel("showCells", Level::Cells, tr("Cells"), tr("XORs, MUXes, adder bits and wide gates"));
    addLevel("showGates", Level::Gates, tr("Gates"), tr("Every AND"));
    path->setObjectName(QStringLiteral("viewPath"));
    path->setTextFormat(Qt::RichText);
    path->setMinimumWidth(1);
    path->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    connect(
        path, &QLabel::linkActivated, this, [this](const QString& link) { m_navigator.goUpTo(link.toUInt()); },
        Qt::QueuedConnection);
    connect(&navigator, &Navigator::changed, this, &LevelBar::follow);
    follow();
}

void LevelBar::addLevel(const char* name, Level level, const QString& text, const QString& help) {
    auto* const action = new QAction(text, this);
    action->setObjectName(QLatin1String(name));
    action->setCheckable(true);
    action->setShortcut(Qt::CTRL | Qt::ALT | static_cast<Qt::Key>(Qt::Key_1 + static_cast<int>(level)));
    action->setToolTip(QStringLiteral("%1 (%2)").arg(help, action->shortcut().toString(QKeySequence::NativeText)));
    connect(action, &QAction::triggered, this, [this, level] {
        m_navigator.setLevel(level);
        follow();
    });
    addAction(action);
    auto* const button = new QToolButton(this);
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    layout()->addWidget(button);
}

void LevelBar::follow() {
    for (int index = 0; index < actions().size(); ++index) {
        actions()[index]->setEnabled(m_navigator.circuit() != nullptr);
        actions()[index]->setChecked(m_navigator.subject().level == static_cast<Level>(index));
    }
    const std::vector<structure::BlockId> blocks = m_navigator.path();
    constexpr std::size_t mostSteps = 3;
    const auto link = [](structure::BlockId block, const QString& text) {
        return QStringLiteral("<a href=\"%1\" style=\"text-decoration: none\">%2</a>")
            .arg(QString::number(block), text.toHtmlEscaped());
    };
    QStringList steps(link(0, tr("Top")));
    if (blocks.size() > mostSteps)
        steps << link(blocks[blocks.size() - mostSteps - 1], QStringLiteral("…"));
    for (const structure::BlockId block : std::span(blocks).last(std::min(blocks.size(), mostSteps)))
        steps << link(block, shortened(BlockWording::title(*m_viewport.scene().layout()->diagram->cover, block), 24));
    path->setText(steps.join(QStringLiteral(" › ")));
    path->setVisible(!blocks.empty());
}

} // namespace fraig::ui
