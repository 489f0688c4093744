#include "core/import/Primitives.h"

#include <algorithm>

namespace fraig::netlist {
namespace {

using PrimitiveInputs = std::span<const Pin>;

/// The data pins come first, and then the selects from the least significant.
Pin muxTree(Builder& builder, PrimitiveInputs data, PrimitiveInputs selects) {
    if (selects.empty())
        return data[0];
    const PrimitiveInputs lower = selects.first(selects.size() - 1);
    const Pin ifZero = muxTree(builder, data.first(data.size() / 2), lower);
    return builder.choose(selects.back(), ifZero, muxTree(builder, data.last(data.size() / 2), lower));
}

template <std::size_t Selects>
Pin muxOf(Builder& builder, PrimitiveInputs in) {
    return muxTree(builder, in.first(in.size() - Selects), in.last(Selects));
}

struct GateType {
    std::string_view name;
    /// One letter for each.
    std::string_view ports;
    Pin (*build)(Builder& builder, PrimitiveInputs in);
};

constexpr auto gateTypes = std::to_array<GateType>({
    {"BUF", "A", [](Builder&, PrimitiveInputs in) { return in[0]; }},
    {"NOT", "A", [](Builder&, PrimitiveInputs in) { return !in[0]; }},
    {"AND", "AB", [](Builder& to, PrimitiveInputs in) { return to.allOf(in); }},
    {"OR", "AB", [](Builder& to, PrimitiveInputs in) { return to.anyOf(in); }},
    {"XOR", "AB", [](Builder& to, PrimitiveInputs in) { return to.parity(in); }},
    {"MUX", "ABS", muxOf<1>},
    {"NAND", "AB", [](Builder& to, PrimitiveInputs in) { return !to.allOf(in); }},
    {"NOR", "AB", [](Builder& to, PrimitiveInputs in) { return !to.anyOf(in); }},
    {"XNOR", "AB", [](Builder& to, PrimitiveInputs in) { return !to.parity(in); }},
    {"ANDNOT", "AB", [](Builder& to, PrimitiveInputs in) { return to.both(in[0], !in[1]); }},
    {"ORNOT", "AB", [](Builder& to, PrimitiveInputs in) { return to.either(in[0], !in[1]); }},
    {"NMUX", "ABS", [](Builder& to, PrimitiveInputs in) { return !muxOf<1>(to, in); }},
    {"MUX4", "ABCDST", muxOf<2>},
    {"MUX8", "ABCDEFGHSTU", muxOf<3>},
    {"MUX16", "ABCDEFGHIJKLMNOPSTUV", muxOf<4>},
    {"AOI3", "ABC", [](Builder& to, PrimitiveInputs in) { return !to.either(to.allOf(in.first(2)), in[2]); }},
    {"OAI3", "ABC", [](Builder& to, PrimitiveInputs in) { return !to.both(to.anyOf(in.first(2)), in[2]); }},
    {"AOI4", "ABCD",
     [](Builder& to, PrimitiveInputs in) {
         return !to.anyOf(std::array{to.allOf(in.first(2)), to.allOf(in.last(2))});
     }},
    {"OAI4", "ABCD",
     [](Builder& to, PrimitiveInputs in) {
         return !to.allOf(std::array{to.anyOf(in.first(2)), to.anyOf(in.last(2))});
     }},
    {"TBUF", "AE", [](Builder& to, PrimitiveInputs in) { return to.choose(in[1], {floatingNet}, in[0]); }},
});

/// A type's name ends in one letter for each of `controls`: P or N for the polarity of that port, or for "v" the
/// value that R resets to.
struct RegisterType {
    std::string_view family;
    std::string_view controls;
};

constexpr auto registerTypes = std::to_array<RegisterType>({{"FF", ""},
                                                            {"DFF", "C"},
                                                            {"DFF", "CRv"},
                                                            {"DFFE", "CE"},
                                                            {"DFFE", "CRvE"},
                                                            {"ALDFF", "CL"},
                                                            {"ALDFFE", "CLE"},
                                                            {"DFFSR", "CSR"},
                                                            {"DFFSRE", "CSRE"},
                                                            {"SDFF", "CRv"},
                                                            {"SDFFE", "CRvE"},
                                                            {"SDFFCE", "CRvE"},
                                                            {"DLATCH", "E"},
                                                            {"DLATCH", "ERv"},
                                                            {"DLATCHSR", "ESR"},
                                                            {"SR", "SR"}});

bool spellsRegister(const RegisterType& type, std::string_view family, std::string_view letters) {
    return type.family == family && std::ranges::equal(type.controls, letters, [](char control, char letter) {
               return control == 'v' ? letter == '0' || letter == '1' : letter == 'P' || letter == 'N';
           });
}

RegisterForm registerForm(Builder& builder, const RegisterType& type, std::string_view letters,
                          const PrimitivePins& pins) {
    const bool hasData = type.family != "SR";
    RegisterForm form{hasData ? pins.pin("D") : Pin(), {}, Pin::constant(hasData)};
    form.isTransparent = !hasData || type.family.starts_with("DLATCH");
    for (std::size_t index = 0; index < letters.size(); ++index) {
        const char control = type.controls[index];
        if (control == 'v') {
            form.overrides.back().value = Pin::constant(letters[index] == '1');
            continue;
        }
        const Pin active = pins.pin(type.controls.substr(index, 1)) ^ (letters[index] == 'N');
        if (control == 'C')
            form.clock = active;
        else if (control == 'E')
            form.enable = active;
        else
            form.overrides.push_back({active, control == 'L' ? pins.pin("AD") : Pin::constant(control == 'S')});
    }
    if (type.family.starts_with("SDFF")) {
        const Override reset = form.overrides.back();
        form.overrides.clear();
        form.data = builder.choose(reset.active, form.data, reset.value);
        if (type.family == "SDFFE")
            form.enable = builder.either(form.enable, reset.active);
    }
    return form;
}

} // namespace

bool addPrimitive(Builder& builder, std::string_view type, const PrimitivePins& pins) {
    if (type.size() < 4 || !type.starts_with("$_") || !type.ends_with('_'))
        return false;
    const std::string_view name = type.substr(2, type.size() - 3);
    if (const auto* const gate = std::ranges::find(gateTypes, name, &GateType::name); gate != gateTypes.end()) {
        std::array<Pin, 20> inputs;
        for (std::size_t index = 0; index < gate->ports.size(); ++index)
            inputs[index] = pins.pin(gate->ports.substr(index, 1));
        const Pin value = gate->build(builder, std::span(inputs).first(gate->ports.size()));
        if (const Pin output = pins.pin("Y"); !output.isConstant())
            builder.drive(output.net, value);
        return true;
    }

    const std::string_view family = name.substr(0, name.find('_'));
    const std::string_view letters = name.substr(std::min(name.size(), family.size() + 1));
    const auto* const found = std::ranges::find_if(
        registerTypes, [&](const RegisterType& candidate) { return spellsRegister(candidate, family, letters); });
    if (found == registerTypes.end())
        return false;
    RegisterForm form = registerForm(builder, *found, letters, pins);
    if (const Pin output = pins.pin("Q"); !output.isConstant()) {
        form.reset = pins.resetOf(output.net);
        builder.addRegister(output.net, form);
    }
    return true;
}

} // namespace fraig::netlist
