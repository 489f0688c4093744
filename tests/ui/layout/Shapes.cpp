#include "tests/ui/layout/Shapes.h"

#include "core/aiger/AigerReader.h"
#include "core/aiger/AigerWriter.h"
#include "core/circuit/CircuitBuilder.h"
#include "ui/layout/Arrange.h"
#include "ui/layout/GateDiagram.h"
#include "ui/layout/LayoutService.h"

#include <QEventLoop>

#include <fmt/format.h>

#include <random>

namespace fraig::ui::test {
namespace {

struct Netlist {
    std::vector<std::uint32_t> inputs;
    std::vector<std::uint32_t> outputs;
    std::vector<std::array<std::uint32_t, 3>> ands;
    std::uint32_t stride = 1;
    std::uint32_t last = 0;

    std::uint32_t addInput() { return inputs.emplace_back(last += 2 * stride); }
    std::uint32_t addAnd(std::uint32_t left, std::uint32_t right) {
        ands.push_back({last += 2 * stride, left, right});
        return last;
    }
    [[nodiscard]] std::string text() const {
        std::string aiger = fmt::format("aag {} {} 0 {} {}\n{}\n{}\n", last / 2, inputs.size(), outputs.size(),
                                        ands.size(), fmt::join(inputs, "\n"), fmt::join(outputs, "\n"));
        for (const auto& gate : ands)
            aiger += fmt::format("{} {} {}\n", gate[0], gate[1], gate[2]);
        return aiger;
    }
};

} // namespace

std::string chainAiger(std::uint32_t ands) {
    Netlist netlist;
    netlist.addInput();
    netlist.addInput();
    for (std::uint32_t gate = 0; gate < ands; ++gate)
        netlist.addAnd(netlist.last ^ 1U, netlist.inputs[gate % 2]);
    netlist.outputs = {netlist.last};
    return netlist.text();
}

std::string combAiger(std::uint32_t ands) {
    Netlist netlist;
    for (std::uint32_t gate = 0; gate < ands; ++gate) {
        const std::uint32_t first = netlist.addInput();
        netlist.outputs.push_back(netlist.addAnd(first, netlist.addInput()));
    }
    return netlist.text();
}

std::string starAiger(std::uint32_t ands) {
    Netlist netlist;
    const std::uint32_t hub = netlist.addInput();
    for (std::uint32_t gate = 0; gate < ands; ++gate)
        netlist.outputs.push_back(netlist.addAnd(hub, netlist.addInput()));
    return netlist.text();
}

std::string tangleAiger(std::uint32_t inputs, std::uint32_t ands, std::uint32_t seed) {
    std::mt19937 random(seed);
    Netlist netlist;
    netlist.stride = 3;
    const auto pick = [&] {
        const std::uint32_t count = netlist.last / 6;
        const std::uint32_t back = random() % (random() % 8 == 0 ? count + 1 : std::min(count, 3 * inputs));
        return 6 * (count - back) + static_cast<std::uint32_t>(random() % 2);
    };
    for (std::uint32_t input = 0; input < inputs; ++input)
        netlist.addInput();
    for (std::uint32_t gate = 0; gate < ands; ++gate) {
        const std::uint32_t first = pick();
        netlist.addAnd(first, pick());
    }
    for (std::uint32_t output = 0; output < inputs; ++output)
        netlist.outputs.push_back(pick());
    return netlist.text();
}

std::string asciiOf(const Circuit& circuit) {
    Progress progress;
    return formatAiger(circuit, AigerFormat::Ascii, progress);
}

CircuitPtr circuitFrom(const std::string& aiger) {
    Progress progress;
    return parseAiger(aiger, progress);
}

std::shared_ptr<const Diagram> diagramOf(const CircuitPtr& circuit, const Subject& subject) {
    return diagramOfGates(circuit, subject, Progress());
}

LayoutPtr fastLayoutOf(const CircuitPtr& circuit, const Subject& subject) {
    return arrange(diagramOf(circuit, subject), Progress()).layout;
}

LayoutPtr firstScreenOf(const CircuitPtr& circuit) {
    LayoutService service;
    QEventLoop loop;
    LayoutPtr last;
    QObject::connect(&service, &LayoutService::ready, [&](const LayoutResult& result) {
        last = result.layout;
        if (result.final)
            loop.quit();
    });
    service.request(circuit, {{}, {}, std::nullopt},
                    {std::make_shared<structure::Recogniser>(circuit), nullptr, QSizeF(1034, 580)});
    loop.exec();
    return last;
}

std::string adderAiger(std::uint32_t bits, std::uint32_t copies) {
    CircuitBuilder builder;
    const auto nameOf = [](std::uint32_t letter, std::uint32_t bit) {
        return static_cast<char>(letter) + ('[' + std::to_string(bit) + ']');
    };
    std::vector<Literal> inputs;
    for (std::uint32_t input = 0; input < 2 * bits; ++input)
        inputs.push_back(builder.addInput(nameOf('a' + input / bits, input % bits)));
    for (std::uint32_t copy = 0; copy < copies; ++copy) {
        Literal carry;
        for (std::uint32_t bit = 0; bit < bits; ++bit) {
            const auto halfAdd = [&](Literal left, Literal right) {
                const Literal both = builder.addAnd(left, right);
                return std::pair(builder.addAnd(!both, !builder.addAnd(!left, !right)), both);
            };
            const auto [half, generated] = halfAdd(inputs[bit], inputs[bits + bit]);
            const auto [sum, passed] = bit == 0 ? std::pair(half, generated) : halfAdd(half, carry);
            carry = bit == 0 ? generated : !builder.addAnd(!generated, !passed);
            builder.addOutput(sum, nameOf('s' + copy, bit));
        }
        builder.addOutput(carry, nameOf('s' + copy, bits));
    }
    return asciiOf(*std::move(builder).finish());
}

} // namespace fraig::ui::test
