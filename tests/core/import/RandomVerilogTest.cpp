// Random designs are written as Verilog and worked out here with plain integers, which shares nothing with the import.

#include "core/circuit/Evaluate.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Designs.h"

#include <fmt/format.h>

#include <deque>
#include <map>

namespace fraig::test {
namespace {

struct ModelBus {
    std::string name;
    int width = 1;
    int lowest = 0;
    bool ascending = false;

    [[nodiscard]] unsigned mask() const { return (1U << static_cast<unsigned>(width)) - 1; }
    [[nodiscard]] int index(int bit) const { return ascending ? lowest + width - 1 - bit : lowest + bit; }
    [[nodiscard]] std::string declared() const { return fmt::format("[{}:{}] {}", index(width - 1), index(0), name); }
    [[nodiscard]] std::string bitName(int bit) const {
        return width == 1 && lowest == 0 ? name : fmt::format("{}[{}]", name, index(bit));
    }
};

/// By the name within one module.
using ModelValues = std::map<std::string, unsigned>;

struct ModelExpression {
    std::string text;
    std::function<unsigned(const ModelValues&)> value;
};

/// Its inputs are clk, rst and `inputs`.
class ModelModule {
public:
    ModelModule(Random& random, std::string moduleName, const std::deque<ModelModule>& children)
        : name(std::move(moduleName)), m_random(random) {
        for (int index = 0; index < 3; ++index)
            m_readable.push_back(inputs.emplace_back(newBus("in")));
        for (int index = 0; index < 2; ++index) {
            m_registers.push_back({newBus("reg"), {}, static_cast<unsigned>(pick(64)), pick(2) == 0});
            m_readable.push_back(m_registers.back().bus);
            m_body += fmt::format("reg {};\n", m_readable.back().declared());
        }
        for (int index = 0; index < 5; ++index) {
            if (!children.empty() && index % 2 == 1)
                addInstance(children[pick(children.size())]);
            else
                addWire(newBus("w"), expression(), "wire ");
        }
        for (Stored& stored : m_registers) {
            stored.next = expression();
            m_body += fmt::format("always @(posedge clk{0}) if (rst) {1} <= {2}; else {1} <= {3};\n",
                                  stored.asynchronous ? " or posedge rst" : "", stored.bus.name,
                                  stored.reset & stored.bus.mask(), stored.next.text);
            // An output that shows each register keeps it in the circuit.
            ModelBus shown = newBus("out");
            shown.width = stored.bus.width;
            addWire(outputs.emplace_back(shown),
                    {stored.bus.name, [own = stored.bus.name](const ModelValues& values) { return values.at(own); }},
                    {});
        }
        addWire(outputs.emplace_back(newBus("out")), expression(), {});
        for (const ModelBus& bus : m_passedOn) {
            ModelBus shown = newBus("out");
            shown.width = bus.width;
            addWire(outputs.emplace_back(shown),
                    {bus.name, [own = bus.name](const ModelValues& values) { return values.at(own); }}, {});
        }
        ports = {{"clk", "input clk"}, {"rst", "input rst"}};
        for (const ModelBus& bus : inputs)
            ports.emplace_back(bus.name, "input " + bus.declared());
        for (const ModelBus& bus : outputs)
            ports.emplace_back(bus.name, "output " + bus.declared());
        for (std::size_t index = ports.size(); index > 1; --index)
            std::swap(ports[index - 1], ports[pick(index)]);
    }

    [[nodiscard]] std::string text() const {
        std::vector<std::string> declarations;
        declarations.reserve(ports.size());
        for (const auto& port : ports)
            declarations.push_back(port.second);
        return fmt::format("module {}({});\n{}endmodule\n", name, fmt::join(declarations, ", "), m_body);
    }

    struct Run {
        Random& random;
        /// By the full name of a bit.
        std::map<std::string, bool> stateBits = {};
        std::map<std::string, bool> nextBits = {};
    };
    /// Adds every wire's value to `values`, which holds the inputs. The registers hold random values.
    void evaluate(ModelValues& values, const std::string& path, Run& run) const {
        const bool resets = values.at("rst") != 0;
        for (const Stored& stored : m_registers) {
            const unsigned held = static_cast<unsigned>(run.random()) & stored.bus.mask();
            record(run.stateBits, path, stored.bus, held);
            values[stored.bus.name] = stored.asynchronous && resets ? stored.reset & stored.bus.mask() : held;
        }
        for (const auto& step : m_steps)
            step(values, path, run);
        for (const Stored& stored : m_registers)
            record(run.nextBits, path, stored.bus, resets ? stored.reset : stored.next.value(values));
    }

    static void record(std::map<std::string, bool>& bits, const std::string& path, const ModelBus& bus,
                       unsigned value) {
        for (int bit = 0; bit < bus.width; ++bit)
            bits[path + bus.bitName(bit)] = (value >> static_cast<unsigned>(bit) & 1U) != 0;
    }

    std::string name;
    std::vector<ModelBus> inputs;
    std::vector<ModelBus> outputs;
    /// The name and the declaration, in the declared order.
    std::vector<std::pair<std::string, std::string>> ports;

private:
    struct Stored {
        ModelBus bus;
        ModelExpression next;
        unsigned reset = 0;
        bool asynchronous = false;
    };

    int pick(std::size_t count) { return static_cast<int>(m_random() % count); }

    /// The random letter keeps the alphabet from agreeing with the order of declaration.
    ModelBus newBus(std::string_view kind) {
        const char letter = static_cast<char>('a' + pick(26));
        return {fmt::format("{}_{}{}", letter, kind, m_names++), 1 + pick(5), pick(3) == 0 ? pick(9) - 3 : 0,
                pick(2) == 0};
    }

    ModelExpression operand() {
        const ModelBus bus = m_readable[pick(m_readable.size())];
        const int low = pick(2) == 0 ? 0 : pick(bus.width);
        const int high = pick(2) == 0 ? bus.width - 1 : low + pick(bus.width - low);
        return {fmt::format("{}[{}:{}]", bus.name, bus.index(high), bus.index(low)),
                [bus, low, high](const ModelValues& values) {
                    return (values.at(bus.name) & ((2U << static_cast<unsigned>(high)) - 1)) >>
                           static_cast<unsigned>(low);
                }};
    }

    /// Only operators whose low bits do not depend on the width that Verilog works them out in.
    ModelExpression expression() {
        const std::array<ModelExpression, 3> of = {operand(), operand(), operand()};
        const int kind = pick(7);
        constexpr std::array<std::string_view, 7> forms = {
            "{0} + {1}", "{0} - {1}", "{0} & ~{1} | {2}", "{0} ^ {1}", "{0} < {1} ? {2} : {0}",
            "{0} * {1}", "{0} == {1}"};
        return {fmt::format(fmt::runtime(forms[kind]), of[0].text, of[1].text, of[2].text),
                [of, kind](const ModelValues& values) {
                    const unsigned a = of[0].value(values);
                    const unsigned b = of[1].value(values);
                    const unsigned c = of[2].value(values);
                    return std::array{a + b, a - b, (a & ~b) | c, a ^ b, a < b ? c : a, a * b, a == b ? 1U : 0U}[kind];
                }};
    }

    void addWire(const ModelBus& bus, const ModelExpression& source, std::string_view keyword) {
        m_body += keyword.empty() ? fmt::format("assign {} = {};\n", bus.name, source.text)
                                  : fmt::format("{}{} = {};\n", keyword, bus.declared(), source.text);
        m_steps.emplace_back([bus, source](ModelValues& values, const std::string&, Run&) {
            values[bus.name] = source.value(values) & bus.mask();
        });
        m_readable.push_back(bus);
    }

    void addInstance(const ModelModule& child) {
        std::map<std::string, std::string> actuals = {{"clk", "clk"}, {"rst", "rst"}};
        const auto connected = [&](const ModelBus& port) {
            ModelBus bus = newBus("w");
            bus.width = port.width;
            actuals[port.name] = bus.name;
            return bus;
        };
        for (const ModelBus& port : child.inputs)
            addWire(connected(port), expression(), "wire ");
        for (const ModelBus& port : child.outputs) {
            m_readable.push_back(m_passedOn.emplace_back(connected(port)));
            m_body += fmt::format("wire {};\n", m_readable.back().declared());
        }
        const bool byName = pick(2) == 0;
        std::vector<std::string> connections;
        connections.reserve(child.ports.size());
        for (const auto& port : child.ports)
            connections.push_back(byName ? fmt::format(".{}({})", port.first, actuals[port.first])
                                         : actuals[port.first]);
        if (byName)
            std::ranges::reverse(connections);
        const std::string instance = fmt::format("u{}", m_names++);
        m_body += fmt::format("{} {}({});\n", child.name, instance, fmt::join(connections, ", "));
        m_steps.emplace_back([&child, actuals, instance](ModelValues& values, const std::string& path, Run& run) {
            ModelValues inner = {{"rst", values.at("rst")}};
            for (const ModelBus& port : child.inputs)
                inner[port.name] = values.at(actuals.at(port.name));
            child.evaluate(inner, path + instance + '.', run);
            for (const ModelBus& port : child.outputs)
                values[actuals.at(port.name)] = inner.at(port.name);
        });
    }

    Random& m_random;
    int m_names = 0;
    std::string m_body;
    std::vector<ModelBus> m_readable;
    std::vector<ModelBus> m_passedOn;
    std::vector<Stored> m_registers;
    std::vector<std::function<void(ModelValues&, const std::string&, Run&)>> m_steps;
};

using RandomVerilog = VerilogDesigns;

TEST_F(RandomVerilog, EveryPortHasTheValueThatItsNameSays) {
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
        Random random(seed);
        std::deque<ModelModule> modules;
        std::string text;
        for (std::size_t level = 0; level < 1 + seed % 3; ++level) {
            ModelModule module(random, fmt::format("m{}", level), modules);
            text += modules.emplace_back(std::move(module)).text();
        }
        const ModelModule& top = modules.back();
        ASSERT_EQ(import("random.v", text, "-top " + top.name), "") << text;
        const Circuit& circuit = *script.step().circuit;

        std::vector<std::string> declaredOrder;
        for (const auto& port : top.ports) {
            const auto bus = std::ranges::find(top.inputs, port.first, &ModelBus::name);
            for (int bit = 0; bus != top.inputs.end() && bit < bus->width; ++bit)
                declaredOrder.push_back(bus->bitName(bit));
            if (port.first == "clk" || port.first == "rst")
                declaredOrder.push_back(port.first);
        }
        EXPECT_EQ(names(Role::Input), declaredOrder) << seed;

        for (int round = 0; round < 24; ++round) {
            ModelModule::Run run{random};
            ModelValues values = {{"rst", round % 4 == 0 ? 1 : 0}};
            std::map<std::string, bool> given = {{"clk", false}, {"rst", round % 4 == 0}};
            for (const ModelBus& bus : top.inputs)
                ModelModule::record(given, "", bus, values[bus.name] = static_cast<unsigned>(random()) & bus.mask());
            top.evaluate(values, "", run);
            given.merge(run.stateBits);
            std::map<std::string, bool> expected = run.nextBits;
            for (const ModelBus& bus : top.outputs)
                ModelModule::record(expected, "", bus, values.at(bus.name));

            ASSERT_EQ(circuit.inputs().size(), given.size()) << text;
            Pattern pattern;
            for (const Gate input : circuit.inputs())
                pattern.push_back(given.at(std::string(circuit.name(input))));
            const std::vector<bool> computed = fraig::evaluate(circuit, pattern);
            std::map<std::string, bool> found;
            for (Gate output = circuit.output(0); output < circuit.size(); ++output)
                found[std::string(circuit.name(output))] = computed[output];
            ASSERT_EQ(found, expected) << text;
        }
    }
}

} // namespace
} // namespace fraig::test
