#include "tests/ui/graph/GraphFixture.h"

#include <QAction>
#include <QLabel>

namespace fraig::ui::test {

GraphFixture::GraphFixture() {
    navigator.layouts().setHelper({Helper::find().program, std::chrono::minutes(5)});
    panel.resize(800, 560);
    panel.show();
    EXPECT_TRUE(QTest::qWaitForWindowExposed(&panel));
}

void GraphFixture::load(std::string_view aiger, std::optional<Level> level) {
    const QObject whileLoading;
    QObject::connect(&document, &CircuitDocument::changed, &whileLoading, [&] {
        if (level)
            navigator.setLevel(*level);
    });
    loadCircuit(document, aiger);
    waitForDrawing();
}

void GraphFixture::run(const std::string& command) {
    EXPECT_EQ(runAndWait(document, command), Status::Ok) << command;
    waitForDrawing();
}

void GraphFixture::waitForDrawing() {
    EXPECT_TRUE(waitUntil([this] { return navigator.isSettled(); }));
    // The bar may have changed height.
    QCoreApplication::processEvents();
    canvas.settle();
}

std::vector<std::uint32_t> GraphFixture::selectedIds() const {
    std::vector<std::uint32_t> ids;
    for (const Gate selected : state.selection())
        ids.push_back(number(document.circuit()->id(selected)));
    return ids;
}

QAction& GraphFixture::action(const char* name) const {
    return *panel.findChild<QAction*>(QLatin1String(name));
}

QString GraphFixture::labelText(const char* name) const {
    const QLabel* const label = panel.findChild<QLabel*>(QLatin1String(name));
    return label->isVisible() ? label->text() : QString();
}

QRgb GraphFixture::colourAt(QPointF point) {
    const QPointF pixel = canvas.camera().toScreen(point) * canvas.devicePixelRatioF();
    return canvas.grab().toImage().pixel(static_cast<int>(pixel.x()), static_cast<int>(pixel.y()));
}

int GraphFixture::countPixels(QWidget& widget, QRgb colour) {
    const QImage image = widget.grab().toImage().convertToFormat(QImage::Format_RGB32);
    const auto* const pixels = reinterpret_cast<const QRgb*>(image.constBits());
    return static_cast<int>(std::count(pixels, pixels + image.width() * image.height(), colour));
}

void GraphFixture::click(QPoint pixel, Qt::KeyboardModifiers modifiers) {
    QTest::mouseClick(&canvas, Qt::LeftButton, modifiers, pixel);
    waitForDrawing();
}

void GraphFixture::press(Qt::Key key) {
    QTest::keyClick(&canvas, key);
    waitForDrawing();
}

void GraphFixture::hover(QPoint pixel, Qt::MouseButtons held) {
    QMouseEvent move(QEvent::MouseMove, pixel, canvas.mapToGlobal(pixel), Qt::NoButton, held, {});
    QCoreApplication::sendEvent(&canvas, &move);
}

void GraphFixture::turnWheel(QPoint pixel, int notches) {
    QWheelEvent turn(pixel, canvas.mapToGlobal(pixel), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(&canvas, &turn);
}

} // namespace fraig::ui::test
