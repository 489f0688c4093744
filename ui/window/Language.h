#pragma once

#include <QLocale>
#include <QTranslator>

namespace fraig::ui {

enum class Language : std::uint8_t { System, English, TraditionalChinese };

[[nodiscard]] Language rememberedLanguage();
void rememberLanguage(Language language);
/// The first of a locale's preferred languages that the window speaks; English if none.
[[nodiscard]] Language languageFor(const QLocale& locale);

/// While it lives, tr() and Qt's own dialogs speak this language. English needs it too, for its plurals.
class Translation {
public:
    explicit Translation(Language language);

private:
    QTranslator m_own;
    QTranslator m_qt;
};

} // namespace fraig::ui
