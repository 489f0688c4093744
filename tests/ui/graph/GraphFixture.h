#pragma once

#include "tests/ui/layout/Checks.h"
#include "tests/ui/support/Driving.h"
#include "ui/graph/Canvas.h"
#include "ui/graph/GraphPanel.h"
#include "ui/graph/Navigator.h"

#include <QTest>
#include <gmock/gmock.h>

namespace fraig::ui::test {

/// Inputs a = 1 and b = 2. ANDs 10 and 20 are both a·b, 30 = 10·!a and 40 = 20·b. Outputs 51 = !30 and 52 = 40.
inline constexpr std::string_view twinsAiger =
    "aag 50 2 0 2 4\n2\n4\n61\n80\n20 2 4\n40 4 2\n60 20 3\n80 40 4\ni0 a\ni1 b\no0 x\no1 y\n";

/// A graph panel on screen, with a document of its own.
class GraphFixture : public testing::Test {
protected:
    GraphFixture();

    /// Without a level, the window chooses one.
    void load(std::string_view aiger, std::optional<Level> level = Level::Gates);
    /// Runs the command, which must succeed, and waits for the drawing.
    void run(const std::string& command);
    /// Waits for the final layout, and ends any motion.
    void waitForDrawing();

    [[nodiscard]] const Layout& layout() const { return *canvas.scene().layout(); }
    [[nodiscard]] Gate gate(std::uint32_t id) const { return gateWithId(document, id); }
    [[nodiscard]] NodeIndex node(std::uint32_t id) const { return layout().diagram->nodeOf(gate(id)); }
    [[nodiscard]] QPoint pixelAt(QPointF point) const { return canvas.camera().toScreen(point).toPoint(); }
    [[nodiscard]] QPoint pixelOf(std::uint32_t id) const { return pixelAt(layout().centre(node(id))); }
    [[nodiscard]] std::vector<std::uint32_t> selectedIds() const;
    [[nodiscard]] QAction& action(const char* name) const;
    [[nodiscard]] QString labelText(const char* name) const;
    /// The colour on screen at a point of the drawing.
    [[nodiscard]] QRgb colourAt(QPointF point);
    [[nodiscard]] static int countPixels(QWidget& widget, QRgb colour);

    void click(QPoint pixel, Qt::KeyboardModifiers modifiers = {});
    void press(Qt::Key key);
    void hover(QPoint pixel, Qt::MouseButtons held = {});
    void turnWheel(QPoint pixel, int notches);

    CircuitDocument document;
    ViewState state{document};
    GraphPanel panel{document, state};
    Canvas& canvas = panel.canvas();
    Navigator& navigator = panel.navigator();
};

} // namespace fraig::ui::test
