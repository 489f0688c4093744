#include "ui/window/RecoveryBar.h"

#include "core/base/Text.h"
#include "ui/model/Wording.h"
#include "ui/window/FileActions.h"

namespace fraig::ui {

namespace {

QString fileNames(const std::vector<std::filesystem::path>& paths) {
    std::vector<std::string> names(paths.size());
    std::transform(paths.begin(), paths.end(), names.begin(),
                   [](const std::filesystem::path& path) { return path.filename(); });
    return userText(listed(names, 3));
}

} // namespace

RecoveryBar::RecoveryBar(CircuitDocument& document, FileActions& files, QWidget* parent)
    : NoticeBar(parent), m_document(document), m_files(files) {
    setObjectName(QStringLiteral("recoveryBar"));
    connect(this, &NoticeBar::dismissed, this, &RecoveryBar::drop);
}

void RecoveryBar::offerNext() {
    m_sitting = nullptr;
    m_sitting = LostSitting::find();
    setVisible(m_sitting != nullptr);
    if (!m_sitting)
        return;
    Notice notice{
        Tone::Doubtful,
        tr("Fraig Explorer was not closed properly on %1, with %Ln step(s) on %2.", nullptr, m_sitting->stepCount)
            .arg(locale().toString(m_sitting->time, QLocale::ShortFormat), fileNames({m_sitting->source}))};
    if (!m_sitting->missing.empty()) {
        notice.text +=
            u' ' + tr("They cannot be run again, since this is gone: %1.").arg(fileNames(m_sitting->missing));
    } else {
        if (!m_sitting->changed.empty())
            notice.text +=
                u' ' + tr("This has changed since, so the result may differ: %1.").arg(fileNames(m_sitting->changed));
        notice.button = tr("Restore the Steps");
        notice.action = [this] { m_files.whenSafeToLeave([this] { restore(); }); };
    }
    setNotice(std::move(notice));
}

void RecoveryBar::restore() {
    if (!m_sitting)
        return;
    m_document.stop();
    m_document.runAll(m_sitting->lines);
    drop();
}

void RecoveryBar::drop() {
    m_sitting->discard();
    offerNext();
}

} // namespace fraig::ui
