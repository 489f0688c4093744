#pragma once

#include "ui/paint/Scene.h"
#include "ui/paint/Symbol.h"

#include <QCoreApplication>

class QPainter;

namespace fraig::ui {

/// Says what a drawing's colours and symbols mean.
class Legend {
    Q_DECLARE_TR_FUNCTIONS(Legend)

public:
    /// For a picture `withSymbols`, and otherwise for gates that are too small to be more than coloured dots.
    Legend(const Scene& scene, bool withSymbols, const QFont& font);

    /// Sets the entries in lines of at most `width`, and returns what they cover. Without a painter it only measures.
    QRectF paint(QPainter* painter, QPointF topLeft, double width) const;

private:
    struct Entry {
        QString text;
        /// A swatch, unless there is a symbol.
        std::span<const QRgb> colours;
        std::optional<Symbol> symbol = std::nullopt;
    };

    void addSymbols(const Scene& scene);

    const Scheme& m_scheme;
    QFont m_font;
    std::vector<Entry> m_entries;
};

} // namespace fraig::ui
