#pragma once

#include "ui/paint/Scheme.h"

#include <QImage>

#include <algorithm>

namespace fraig::ui {

/// Writes straight into an RGB32 image, clipped. QPainter takes about a microsecond to set up each shape, which is
/// too slow for the hundreds of thousands in a frame.
class Pixels {
public:
    explicit Pixels(QImage& image)
        : m_bits(reinterpret_cast<QRgb*>(image.bits())), m_width(image.width()), m_height(image.height()) {}

    /// The colour covers `share` of 256.
    void dot(int x, int y, QRgb colour, unsigned share) {
        if (static_cast<unsigned>(x) < static_cast<unsigned>(m_width) &&
            static_cast<unsigned>(y) < static_cast<unsigned>(m_height))
            line(y)[x] = blend(line(y)[x], colour, share);
    }

    /// From (left, top) up to but not including (right, bottom).
    void fill(int left, int top, int right, int bottom, QRgb colour, unsigned share = 256) {
        left = std::max(left, 0);
        right = std::min(right, m_width);
        bottom = std::min(bottom, m_height);
        if (left >= right)
            return;
        for (int y = std::max(top, 0); y < bottom; ++y) {
            QRgb* const pixels = line(y);
            int x = left;
            // A fixed count becomes one vector store, even at -O2.
            for (; share >= 256 && x + 4 <= right; x += 4)
                std::fill_n(pixels + x, 4, colour);
            if (share >= 256)
                std::fill(pixels + x, pixels + right, colour);
            else
                for (; x < right; ++x)
                    pixels[x] = blend(pixels[x], colour, share);
        }
    }

    /// Lays a premultiplied image over the pixels.
    void stamp(QPoint corner, const QImage& sprite) {
        overlay<QRgb>(corner, sprite, [](QRgb under, QRgb over) {
            const unsigned alpha = qAlpha(over);
            return alpha == 255 ? over : (blend(under, 0, alpha + (alpha >> 7U)) + (over & 0xFFFFFFU));
        });
    }

    /// Paints the colour through an Alpha8 image.
    void stencil(QPoint corner, const QImage& mask, QRgb colour) {
        overlay<uchar>(corner, mask,
                       [colour](QRgb under, uchar alpha) { return blend(under, colour, alpha + (alpha >> 7U)); });
    }

private:
    [[nodiscard]] QRgb* line(int y) const { return m_bits + static_cast<std::ptrdiff_t>(y) * m_width; }

    template <typename Source, typename Combine>
    void overlay(QPoint corner, const QImage& image, const Combine& combine) {
        const QRect area = QRect(corner, image.size()) & QRect(0, 0, m_width, m_height);
        const uchar* const bits = image.constBits();
        const qsizetype stride = image.bytesPerLine();
        for (int y = area.top(); y <= area.bottom(); ++y) {
            const auto* source =
                reinterpret_cast<const Source*>(bits + (y - corner.y()) * stride) + (area.left() - corner.x());
            QRgb* const pixels = line(y);
            for (int x = area.left(); x <= area.right(); ++x, ++source)
                if (*source != 0)
                    pixels[x] = combine(pixels[x], *source);
        }
    }

    QRgb* m_bits;
    int m_width;
    int m_height;
};

} // namespace fraig::ui
