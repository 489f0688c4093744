#include "ui/layout/Pins.h"

#include "core/circuit/BitNames.h"
#include "ui/layout/Parts.h"
#include "ui/model/BlockWording.h"
#include "ui/model/Wording.h"

namespace fraig::ui {
namespace {

constexpr std::size_t mostChoiceRows = 24;
constexpr std::ptrdiff_t mostHiddenSelects = 6;

class PinMaker {
public:
    PinMaker(const PinContext& context, std::span<const Part> parts)
        : m_diagram(context.diagram), m_strands(context.strands), m_members(context.members),
          m_sourceOf(context.sourceOf), m_grain(m_diagram.grain), m_parts(parts), m_seen(m_strands.indexCount()) {}

    void join(Part& part, std::span<const PartRead> reads) {
        const Operator* const written = isBlock(part.node.shape) ? m_strands.operatorOf(part.caption.id) : nullptr;
        if (written != nullptr) {
            joinOperator(part, *written, reads);
            return;
        }
        for (const PartRead& read : reads) {
            std::vector<Part::Input> pins = pinsFor(read.terminal.strands, false);
            if (read.literal && pins.empty())
                pins.push_back(labelPin(QString::number(read.literal->code()), Bus::Source::Constant));
            else if (read.literal)
                pins[0].inverted = pins[0].bus.bits[0] != *read.literal;
            for (Part::Input& pin : pins) {
                if (isBlock(part.node.shape) && pin.bus.source == Bus::Source::Everywhere) {
                    addClock(part, pin.bus, nullptr);
                    continue;
                }
                if (isBlock(part.node.shape))
                    pin.bus.role = roleInside(m_diagram, m_strands, part, pin.bus.strands);
                if (isFlag(part.node.shape) || !pin.bus.role.isEmpty())
                    pin.bus.note.clear();
                part.inputs.push_back(std::move(pin));
            }
        }
        if (part.node.shape == Shape::Mux) {
            part.inputs[0].bus.isSelect = true;
            part.inputs[1].bus.role = u'0';
            part.inputs[2].bus.role = u'1';
        }
    }

private:
    [[nodiscard]] Bus busOf(std::vector<Strand> strands) const {
        return m_strands.busOf(std::move(strands), m_members.instance);
    }

    /// One pin for each output that the strands come from.
    [[nodiscard]] std::vector<Part::Input> pinsFor(std::span<const Strand> strands, bool splitsHidden) {
        std::map<std::pair<std::uint32_t, std::uint32_t>, std::size_t> places;
        std::vector<Part::Input> pins;
        ++m_stamp;
        for (const Strand strand : strands) {
            if (std::exchange(m_seen[m_strands.indexOf(strand)], m_stamp) == m_stamp)
                continue;
            const bool isNamedOnly = m_strands.isEverywhere(strand) && m_grain != Grain::Bits;
            const auto [part, given] = isNamedOnly ? std::pair(noNode, 0U) : m_sourceOf(strand);
            const std::uint32_t output = part != noNode ? given
                                         : isNamedOnly  ? ~strand
                                         : splitsHidden ? m_strands.ownerOf(strand)
                                                        : 0;
            const auto [place, isNew] = places.emplace(std::pair(part, output), pins.size());
            if (isNew)
                pins.push_back({{.strands = {},
                                 .source = part != noNode ? Bus::Source::Drawn
                                           : isNamedOnly  ? Bus::Source::Everywhere
                                                          : Bus::Source::Hidden},
                                part,
                                output});
            pins[place->second].bus.strands.push_back(strand);
        }
        for (Part::Input& pin : pins) {
            const Bus::Source source = pin.bus.source;
            const Bus* const whole = pin.part == noNode ? nullptr : &m_parts[pin.part].outputs[pin.output].bus;
            const bool takesAll = whole != nullptr && whole->strands.size() == pin.bus.strands.size();
            pin.bus = takesAll ? *whole : busOf(std::move(pin.bus.strands));
            pin.bus.source = source;
            pin.bus.isData = pin.bus.isData && (whole == nullptr || whole->isData);
            pin.bus.role.clear();
            pin.bus.bubble = false;
            // Of a word, the bits are enough.
            const qsizetype bracket = whole != nullptr && whole->isWord ? pin.bus.note.lastIndexOf(u'[') : 0;
            pin.bus.note =
                takesAll || whole == nullptr || m_grain > Grain::Signals ? QString() : pin.bus.note.mid(bracket);
        }
        return pins;
    }

    static Part::Input labelPin(const QString& text, Bus::Source source) {
        constexpr qsizetype longestConstant = 16;
        return {{.strands = {}, .name = shortened(text, longestConstant), .fullName = text, .source = source}};
    }

    void addClock(Part& part, const Bus& bus, const OperatorPin* pin) const {
        const bool isReset = pin != nullptr && pin->use == PinUse::Reset && !pin->constant.empty();
        const QString text = isReset
                                 ? userText(pin->label) + QStringLiteral(" → ") + shortened(userText(pin->constant), 10)
                             : pin != nullptr && pin->label.starts_with('!') ? userText(pin->label)
                                                                             : bus.name;
        QString& clocks = part.caption.clocks;
        const QString comma = clocks.isEmpty() ? QString() : QStringLiteral(", ");
        const bool isClock = pin != nullptr ? pin->use == PinUse::Clock : isClockName(bus.name.toStdString());
        clocks = isClock ? text + comma + clocks : clocks + comma + text;
        ++part.caption.clockCount;
    }

    void joinOperatorPin(Part& part, const Operator& written, const Strands::Terminal& terminal) {
        const OperatorPin& pin = *terminal.pin;
        std::vector<Part::Input> pins = pinsFor(terminal.strands, true);
        const bool hasFooter = written.kind >= OperatorKind::Register;
        if (hasFooter && pin.use >= PinUse::Select && pins.size() == 1 &&
            pins[0].bus.source == Bus::Source::Everywhere) {
            addClock(part, pins[0].bus, &pin);
            return;
        }
        const bool isRow = written.kind == OperatorKind::Choice && pin.use != PinUse::Select;
        if (pin.use == PinUse::Hold) {
            pins.push_back(labelPin(BlockWording::keeps(), Bus::Source::Nothing));
        } else if (pins.empty() && (isRow || (written.kind == OperatorKind::Register && pin.use == PinUse::Data))) {
            const bool isZero = std::ranges::count(pin.bits, 0) == std::ssize(pin.bits);
            pins.push_back(labelPin(!pin.constant.empty() ? userText(pin.constant)
                                    : isZero              ? QStringLiteral("0")
                                                          : BlockWording::constant(),
                                    Bus::Source::Constant));
        }
        if (pins.empty())
            return;
        const bool isTrace = m_diagram.subject.focus.kind == Focus::Kind::Trace;
        constexpr std::size_t fewBlocks = 10;
        const qsizetype longestRow = m_grain != Grain::Signals                         ? 24
                                     : isTrace || m_members.blocks.size() <= fewBlocks ? 48
                                                                                       : 30;
        Bus& first = pins[0].bus;
        first.fullRole = pin.use == PinUse::Clock   ? QStringLiteral("clk")
                         : pin.use == PinUse::Reset ? QStringLiteral("rst")
                                                    : roleOf(written, pin);
        const bool isRepeated = pin.use == PinUse::Select && !part.inputs.empty() && part.inputs.back().bus.isSelect;
        first.role = isRepeated ? QString()
                                : shortCondition(isRow ? roleOf(written, pin, m_shared) : first.fullRole, longestRow);
        for (Part::Input& input : pins) {
            if (isRow && &input.bus != &first) {
                input.bus.role = BlockWording::otherBits();
                input.bus.fullRole = roleOf(written, pin);
            }
            input.bus.span = pin.span;
            input.bus.isSelect = pin.use == PinUse::Select;
            // The condition says which bits are read.
            if (input.bus.isSelect || written.kind <= OperatorKind::Expression)
                input.bus.note.clear();
            const auto isSame = [&](const Part::Input& other) {
                return other.bus.isSelect && other.part == input.part && other.output == input.output;
            };
            if (!input.bus.isSelect || std::ranges::none_of(part.inputs, isSame))
                part.inputs.push_back(std::move(input));
        }
    }

    /// The rows past those that fit become one.
    void joinOperator(Part& part, const Operator& written, std::span<const PartRead> reads) {
        m_shared = sharedCondition(written);
        Strands::Terminal rest;
        std::size_t rows = 0;
        const auto addRest = [&] {
            const OperatorPin pin{{}, PinUse::Data, BlockWording::moreRows(rows - mostChoiceRows).toStdString(), "…"};
            if (std::exchange(rows, 0) > mostChoiceRows)
                joinOperatorPin(part, written, {std::move(rest.strands), &pin});
        };
        for (const PartRead& read : reads) {
            const OperatorPin* const pin = read.terminal.pin;
            const bool isRow = pin != nullptr && written.kind == OperatorKind::Choice && pin->use != PinUse::Select;
            if (!isRow && rows > 0)
                addRest();
            if (pin == nullptr)
                std::ranges::move(pinsFor(read.terminal.strands, false),
                                  std::inserter(part.inputs, part.inputs.begin()));
            else if (isRow && ++rows > mostChoiceRows)
                std::ranges::copy(read.terminal.strands, std::back_inserter(rest.strands));
            else
                joinOperatorPin(part, written, read.terminal);
        }
        addRest();
        gatherHiddenSelects(part);
    }

    /// A long table tests dozens of signals, whose labels would be larger than the table.
    void gatherHiddenSelects(Part& part) const {
        const auto isHiddenSelect = [](const Part::Input& pin) {
            return pin.bus.isSelect && pin.bus.source == Bus::Source::Hidden;
        };
        std::vector<Strand> strands;
        for (const Part::Input& pin : part.inputs)
            if (isHiddenSelect(pin))
                std::ranges::copy(pin.bus.strands, std::back_inserter(strands));
        if (std::ranges::count_if(part.inputs, isHiddenSelect) <= mostHiddenSelects)
            return;
        std::erase_if(part.inputs, isHiddenSelect);
        Bus bus = busOf(std::move(strands));
        bus.source = Bus::Source::Hidden;
        bus.isSelect = true;
        bus.isData = false;
        bus.note.clear();
        part.inputs.push_back({std::move(bus)});
    }

    const Diagram& m_diagram;
    const Strands& m_strands;
    const Members& m_members;
    const PinContext::SourceOf& m_sourceOf;
    Grain m_grain;
    std::span<const Part> m_parts;
    /// By strand: the last call of pinsFor() that met it.
    std::vector<std::uint32_t> m_seen;
    std::uint32_t m_stamp = 0;
    /// Of the multiplexer that is being joined.
    std::string m_shared;
};

} // namespace

QString roleInside(const Diagram& diagram, const Strands& names, const Part& part, std::span<const Strand> strands) {
    constexpr qsizetype longestRole = 14;
    if (!isBlock(part.node.shape) || diagram.grain != Grain::Signals)
        return {};
    const structure::Block& block = diagram.cover->block(part.caption.id);
    return block.kind == structure::BlockKind::Instance
               ? shortened(names.nameInside(strands, block.instance), longestRole)
               : QString();
}

void addPins(const PinContext& context, std::span<Part> parts, std::vector<std::vector<PartRead>> reads,
             const Progress& progress) {
    PinMaker maker(context, parts);
    for (std::size_t index = 0; index < parts.size(); ++index) {
        progress.check();
        maker.join(parts[index], std::exchange(reads[index], {}));
    }
}

} // namespace fraig::ui
