#include "ui/window/NoticeBar.h"

#include "ui/model/Wording.h"
#include "ui/panels/Icons.h"
#include "ui/panels/Widgets.h"

#include <QPainter>

namespace fraig::ui {

namespace {

constexpr int noticeIconSide = 18;
constexpr int noticeMargin = 8;

QString cutForNotice(const QString& text) {
    constexpr qsizetype longest = 500;
    return text.size() > longest ? text.left(longest) + u'…' : text;
}

} // namespace

NoticeBar::NoticeBar(QWidget* parent)
    : QWidget(parent), m_text(plainLabel({}, this)), m_quotation(plainLabel({}, this)),
      m_button(new QPushButton(this)) {
    for (QLabel* label : {m_text, m_quotation}) {
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        // Otherwise one long word, such as a path, would widen the window.
        label->setMinimumWidth(1);
    }
    m_quotation->setFont(fixedFont());
    // Room for two lines whatever the text, so that the drawing does not jump from one step to the next.
    setMinimumHeight(2 * fontMetrics().lineSpacing() + 10);

    QAction* dismiss = makeAction("dismiss", tr("Close This Message"), "close", {}, this);
    auto* texts = new QVBoxLayout;
    texts->setSpacing(2);
    texts->addWidget(m_text);
    texts->addWidget(m_quotation);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(2 * noticeMargin + noticeIconSide, 3, 2, 4);
    layout->addLayout(texts, 1);
    layout->addWidget(m_button);
    layout->addWidget(actionButton(dismiss, Qt::ToolButtonIconOnly, this));
    hide();

    connect(dismiss, &QAction::triggered, this, &NoticeBar::dismissed);
    connect(m_button, &QPushButton::clicked, this, [this] {
        // A copy, since the action may replace the notice.
        const std::function<void()> action = m_notice.action;
        action();
    });
}

void NoticeBar::setNotice(Notice notice) {
    m_notice = std::move(notice);
    m_text->setText(cutForNotice(withSignsJoined(m_notice.text)));
    m_quotation->setText(cutForNotice(m_notice.quotation));
    m_quotation->setVisible(!m_notice.quotation.isEmpty());
    m_button->setText(m_notice.button);
    m_button->setVisible(m_notice.action != nullptr);
    setAccessibleName(m_text->text());
    update();
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/) {
    const QColor accent = m_notice.tone == Tone::Quiet ? palette().color(QPalette::Active, QPalette::Highlight)
                                                       : toneColour(m_notice.tone, palette());
    QPainter painter(this);
    painter.fillRect(rect(), mixed(palette().color(QPalette::Base), accent, 0.11F));
    painter.fillRect(0, height() - 1, width(), 1, mixed(palette().color(QPalette::Base), accent, 0.35F));
    toneIcon(m_notice.tone)
        .paint(&painter, {noticeMargin, (height() - noticeIconSide) / 2, noticeIconSide, noticeIconSide});
}

} // namespace fraig::ui
