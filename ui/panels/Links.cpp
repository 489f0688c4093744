#include "ui/panels/Links.h"

#include "ui/model/CommandLines.h"
#include "ui/model/Wording.h"

namespace fraig::ui::links {

namespace {

QString anchor(QStringView scheme, std::size_t target, const QString& text) {
    return QStringLiteral("<a href=\"%1:%2\">%3</a>").arg(scheme, QString::number(target), text);
}

} // namespace

QString toSignal(const Circuit& circuit, Literal literal) {
    return toGate(literal.gate(), literalText(circuit, literal));
}

QString toSignals(const Circuit& circuit, std::span<const Literal> literals, std::size_t total) {
    QStringList parts;
    for (const Literal literal : literals)
        parts.append(toSignal(circuit, literal));
    if (total > literals.size())
        parts.append(QStringLiteral("… (%1)").arg(countText(total)));
    return parts.join(QStringLiteral("&nbsp; "));
}

QString toGate(Gate gate, const QString& text) {
    return anchor(u"gate", gate, text);
}

QString toGroup(std::uint32_t group, const QString& text) {
    return anchor(u"group", group, text);
}

QString toStep(std::size_t step, const QString& text) {
    return anchor(u"step", step, text);
}

QString toPattern(std::uint32_t bit, const QString& text) {
    return anchor(u"pattern", bit, text);
}

QString toToggle(Gate input, const QString& text) {
    return anchor(u"toggle", input, text);
}

QString toSource(const QString& text) {
    return anchor(u"source", 0, text);
}

void follow(const QUrl& link, CircuitDocument& document, ViewState& state) {
    const QString scheme = link.scheme();
    const std::uint32_t target = link.path().toUInt();
    if (scheme == u"gate") {
        state.reveal(target);
    } else if (scheme == u"group") {
        state.selectGroup(target);
    } else if (scheme == u"source") {
        state.requestSource();
    } else if (scheme == u"toggle") {
        state.toggleInput(target);
    } else if (scheme == u"pattern") {
        state.showSimulatedPattern(target);
    } else if (const auto command = commands::goToStep(document.history(), target); command && !document.isBusy()) {
        document.run(*command);
    }
}

} // namespace fraig::ui::links
