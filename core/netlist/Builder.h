#pragma once

#include "core/netlist/Module.h"

#include <unordered_map>

namespace fraig::netlist {

/// While `active`, the value is `value`.
struct Override {
    Pin active;
    Pin value;
};

struct RegisterForm {
    Pin data;
    Pin clock = {};
    Pin enable = Pin::constant(true);
    /// These act at once, without the clock. A later one outranks an earlier.
    std::vector<Override> overrides = {};
    Reset reset = Reset::Unknown;
    /// The data shows at the output while `enable` is 1.
    bool isTransparent = false;
};

/// Adds the cells of one statement.
class Builder {
public:
    Builder(Logic& logic, Place place) : m_logic(logic), m_origin{0, place} {}

    [[nodiscard]] Pin allOf(std::span<const Pin> pins);
    [[nodiscard]] Pin anyOf(std::span<const Pin> pins);
    [[nodiscard]] Pin parity(std::span<const Pin> pins);
    [[nodiscard]] Pin both(Pin left, Pin right) { return allOf(std::array{left, right}); }
    [[nodiscard]] Pin either(Pin left, Pin right) { return !both(!left, !right); }
    [[nodiscard]] Pin differ(Pin left, Pin right) { return parity(std::array{left, right}); }
    [[nodiscard]] Pin choose(Pin select, Pin ifZero, Pin ifOne);
    /// Pairs of a select and its data.
    [[nodiscard]] Pin chooseAmong(std::span<const Pin> pairs) { return add(CellKind::Select, pairs); }
    /// The same value, but x where the pin floats, as behind a real gate.
    [[nodiscard]] Pin buffered(Pin pin) {
        return pin.isConstant() || pin.inverted ? pin : add(CellKind::And, {&pin, 1});
    }
    void drive(Net net, Pin value);
    void addRegister(Net output, const RegisterForm& form);
    /// A register that nothing names.
    [[nodiscard]] Pin delayed(const RegisterForm& form);
    void addProperty(Role role, Pin pin) { m_logic.properties.push_back({role, pin, m_origin}); }

private:
    [[nodiscard]] Pin add(CellKind kind, std::span<const Pin> pins);

    Logic& m_logic;
    Origin m_origin;
};

/// The one-bit wires of a module in a format that declares a net by naming it. The names must outlive this.
class NetNames {
public:
    explicit NetNames(Module& module) : m_module(module) {}

    /// `place` counts the first time that the name is seen.
    [[nodiscard]] std::uint32_t wire(std::string_view name, Place place);
    [[nodiscard]] Net net(std::string_view name, Place place) { return m_module.netOf(wire(name, place)); }
    [[nodiscard]] std::optional<Net> find(std::string_view name) const;

private:
    Module& m_module;
    std::unordered_map<std::string_view, std::uint32_t> m_wires;
};

} // namespace fraig::netlist
