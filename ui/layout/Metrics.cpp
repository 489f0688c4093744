#include "ui/layout/Metrics.h"

namespace fraig::ui::metrics {

int textWidth(const QString& text, int size, bool bold) {
    // In hundredths of the size, for a wide sans-serif.
    int sum = 0;
    for (const QChar letter : text) {
        sum += letter.unicode() >= 0x2000                             ? 100
               : QStringView(u" ijl.,:;!|'[]()tfr-").contains(letter) ? 36
               : QStringView(u"mwMW+<>=&%~^").contains(letter)        ? 86
               : letter.isUpper()                                     ? 68
                                                                      : 60;
    }
    return sum * size * (bold ? 115 : 101) / 10'000 + 1;
}

} // namespace fraig::ui::metrics
