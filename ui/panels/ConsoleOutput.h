#pragma once

#include "ui/model/CircuitDocument.h"
#include "ui/model/GateLinks.h"

#include <QPlainTextEdit>

namespace fraig::ui {

/// The last lines that commands wrote. Links are found only in the lines on screen, so appending stays cheap.
class ConsoleOutput : public QPlainTextEdit {
    Q_OBJECT

public:
    ConsoleOutput(const CircuitDocument& document, QWidget* parent);

    void append(const OutputBatch& batch);
    /// Carries on from another console's text.
    void continueFrom(const ConsoleOutput& other);

signals:
    void gateClicked(fraig::Gate gate);

protected:
    [[nodiscard]] QMimeData* createMimeDataFromSelection() const override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    enum class Look : std::uint8_t { Plain, Echo, Error, Warning, Aside };
    struct Link {
        QRectF area;
        Gate gate = 0;
    };

    [[nodiscard]] static Look lookOf(const OutputLine& line);
    [[nodiscard]] QTextCharFormat formatOf(Look look) const;
    [[nodiscard]] QList<Link> visibleLinks() const;
    [[nodiscard]] std::optional<Gate> gateAt(QPointF position) const;
    void recolour();

    const CircuitDocument& m_document;
};

} // namespace fraig::ui
