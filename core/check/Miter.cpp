#include "core/check/Miter.h"

#include "core/circuit/BitNames.h"
#include "core/circuit/CircuitBuilder.h"

#include <algorithm>

namespace fraig {
namespace {

/// The names of ports do not say that a word was declared as [0:7].
void keepBitOrder(Design& miter, const Design& source) {
    for (const Signal& declared : source.signalList) {
        if (declared.instance != 0 || !declared.range.ascending || declared.kind == SignalKind::Wire)
            continue;
        for (Signal& word : miter.signalList) {
            if (word.name == declared.name &&
                word.range == BitRange{declared.range.width, declared.range.lowest, false}) {
                word.range = declared.range;
                std::reverse(miter.bits.begin() + word.firstBit, miter.bits.begin() + word.firstBit + word.range.width);
            }
        }
    }
}

void addSide(Design& miter, const Circuit& side, const std::vector<Literal>& copies, std::string name) {
    const Design& design = *side.frame().design;
    const auto firstFile = static_cast<std::uint32_t>(miter.files.size());
    const auto top = static_cast<std::uint32_t>(miter.instances.size());
    const auto moved = [&](Place place) { return Place{place.file + firstFile, place.line}; };
    for (SourceFile file : design.files) {
        if (std::ranges::count(miter.files, file.name, &SourceFile::name) > 0)
            file.name = file.path.parent_path().filename() / file.name;
        miter.files.push_back(std::move(file));
    }
    for (const Instance& instance : design.instances)
        miter.instances.push_back(
            {instance.name, instance.module, instance.parent + top, moved(instance.place), instance.isCell});
    miter.instances[top].name = std::move(name);
    miter.instances[top].parent = 0;

    std::vector<bool> copied(side.size());
    copied[0] = true;
    for (const Gate gate : side.dfsList()) {
        copied[gate] = true;
        if (const Origin origin = design.originOf(side.ancestor(gate)); side.isAnd(gate))
            miter.origins[copies[gate].gate()] = {origin.instance + top, moved(origin.place)};
    }
    for (Signal signal : design.signalList) {
        signal.instance += top;
        signal.kind = SignalKind::Wire;
        signal.firstBit += static_cast<std::uint32_t>(miter.bits.size());
        signal.place = moved(signal.place);
        miter.signalList.push_back(std::move(signal));
    }
    for (const SignalBit bit : design.bits) {
        const std::optional<Literal> now = side.naming().standIn(bit.value);
        miter.bits.push_back({now && copied[now->gate()] ? mapped(copies, *now) : SignalBit::absent});
    }
}

} // namespace

MiterParts joinCircuits(const Circuit& first, const Circuit& second, const PortPairing& ports) {
    CircuitBuilder builder;
    std::vector<Literal> inputs;
    for (const Gate input : first.inputs())
        inputs.push_back(builder.addInput(first.name(input)));
    for (const std::uint32_t position : ports.extraInputs)
        inputs.push_back(builder.addInput(second.name(second.inputs()[position])));
    std::vector<Literal> secondInputs;
    for (const std::uint32_t position : ports.secondInputs())
        secondInputs.push_back(inputs[position]);
    MiterParts parts;
    parts.copies[0] = builder.addCopy(first, first.dfsList(), inputs);
    parts.copies[1] = builder.addCopy(second, second.dfsList(), secondInputs);
    for (std::size_t position = 0; position < first.inputs().size(); ++position)
        parts.copies[0][first.inputs()[position]] = inputs[position];
    for (std::size_t position = 0; position < secondInputs.size(); ++position)
        parts.copies[1][second.inputs()[position]] = secondInputs[position];
    for (const auto [left, right] : ports.outputs) {
        const Gate output = first.output(left);
        builder.addOutput(builder.addXor(parts.copies[0][output], parts.copies[1][second.output(right)]),
                          first.name(output));
    }
    parts.circuit = std::move(builder).finish();
    return parts;
}

CircuitPtr buildMiter(const Circuit& first, const Circuit& second, const PortPairing& ports) {
    return joinCircuits(first, second, ports).circuit;
}

CircuitPtr buildNamedMiter(const Circuit& first, const Circuit& second, const PortPairing& ports) {
    const MiterParts parts = joinCircuits(first, second, ports);
    if (!first.frame().design && !second.frame().design)
        return parts.circuit;
    const Circuit& plain = *parts.circuit;
    auto design = std::make_shared<Design>(designFromPorts(plain));
    design->instances[0].module = "miter";
    design->origins.resize(plain.size());
    keepBitOrder(*design, (first.frame().design ? first : second).design());
    if (first.frame().design)
        addSide(*design, first, parts.copies[0], "first");
    if (second.frame().design)
        addSide(*design, second, parts.copies[1], "second");
    auto frame = std::make_shared<Frame>(plain.frame());
    frame->design = design;
    Naming naming(*design, static_cast<Gate>(1 + frame->inputs.size()), frame->variableCount);
    return std::make_shared<Circuit>(std::move(frame), plain.allKinds(), plain.allFanins(), std::move(naming));
}

} // namespace fraig
