#include "ui/window/Language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QSettings>

namespace fraig::ui {

namespace {

constexpr QStringView languageKey = u"view/language";

QString codeOf(Language language) {
    return language == Language::TraditionalChinese ? QStringLiteral("zh_TW") : QStringLiteral("en");
}

} // namespace

Language rememberedLanguage() {
    const QString code = QSettings().value(languageKey).toString();
    for (const Language language : {Language::English, Language::TraditionalChinese}) {
        if (code == codeOf(language))
            return language;
    }
    return Language::System;
}

void rememberLanguage(Language language) {
    if (language == Language::System)
        QSettings().remove(languageKey);
    else
        QSettings().setValue(languageKey, codeOf(language));
}

Language languageFor(const QLocale& locale) {
    for (const QString& name : locale.uiLanguages()) {
        const QLocale preferred(name);
        if (preferred.language() == QLocale::English)
            break;
        if (preferred.language() == QLocale::Chinese && preferred.script() == QLocale::TraditionalHanScript)
            return Language::TraditionalChinese;
    }
    return Language::English;
}

Translation::Translation(Language language) {
    const QString code = codeOf(language == Language::System ? languageFor(QLocale::system()) : language);
    // A translator takes itself out again when it is destroyed.
    if (m_own.load(QStringLiteral(":/translations/fraig-explorer_%1.qm").arg(code)))
        QCoreApplication::installTranslator(&m_own);
    if (m_qt.load(QStringLiteral("qtbase_") + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&m_qt);
}

} // namespace fraig::ui
