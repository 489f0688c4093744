#include "ui/window/Style.h"

#include "ui/panels/Icons.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace fraig::ui {

namespace {

class ExplorerStyle final : public QProxyStyle {
public:
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override {
        // Qt's stock icons neither match ours nor follow the palette.
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, result);
    }

    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const override {
        if (icon == SP_TitleBarCloseButton || icon == SP_TitleBarNormalButton)
            return themedIcon(icon == SP_TitleBarCloseButton ? "close" : "float");
        if (icon == SP_ToolBarHorizontalExtensionButton)
            return themedIcon("more");
        return QProxyStyle::standardIcon(icon, option, widget);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        if (element == PE_PanelButtonTool && option->state.testFlag(State_On)) {
            const QColor accent = option->palette.color(QPalette::Active, QPalette::Highlight);
            painter->save();
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(accent);
            painter->setBrush(mixed(option->palette.color(QPalette::Window), accent, 0.25F));
            painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
            painter->restore();
            return;
        }
        const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
        const bool indicator = element == PE_IndicatorCheckBox || element == PE_IndicatorRadioButton;
        if (indicator && button != nullptr && isDark(option->palette)) {
            // Fusion makes the outline by darkening the window's colour, which vanishes on a dark window.
            QStyleOptionButton lighter = *button;
            lighter.palette.setColor(QPalette::Window, option->palette.color(QPalette::Text));
            QProxyStyle::drawPrimitive(element, &lighter, painter, widget);
            return;
        }
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
};

} // namespace

void installStyle() {
    // The application owns its style.
    if (dynamic_cast<ExplorerStyle*>(QApplication::style()) == nullptr)
        QApplication::setStyle(new ExplorerStyle);
}

} // namespace fraig::ui
