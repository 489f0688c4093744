// The rough shape of Verilog: enough to tell which module uses which, and to find the constructs that Yosys misreads.
// Nothing is evaluated, all of a module's generate blocks share one scope, and what is not understood is passed over.

#pragma once

#include "core/import/verilog/TokenList.h"

#include <unordered_map>

namespace fraig::netlist {

struct Declaration {
    TokenAt at = 0;
    /// A parameter or a genvar.
    bool isConstant = false;
    bool isSigned = false;
    /// It was first declared without a sign.
    bool isSignedLater = false;
    /// integer, int and the like.
    bool isInteger = false;
    /// The word that gives a port's direction, or nothing.
    std::string_view direction;
    /// The name of its typedef, if it has one.
    std::string_view type;
    /// The insides of the brackets before the name, and of those after it.
    std::vector<TokenSpan> ranges;
    std::vector<TokenSpan> dimensions;
    TokenSpan value;
};

struct NameScope {
    std::unordered_map<std::string_view, Declaration> byName;
    /// The parameters of a module that can be set, or the arguments of a function or task.
    std::vector<std::string_view> formals;
};

struct Statement {
    enum class Kind : std::uint8_t { Other, Blocking, NonBlocking, Block, If, Case, For };

    Kind kind = Kind::Other;
    TokenSpan span;
    /// An assignment's target, or what the brackets of a case or a for hold.
    TokenSpan head = {};
    TokenSpan value = {};
    /// Those of a block in order, or the arms of an if or a case, of which one runs.
    std::vector<Statement> parts = {};
    /// For an arm of a case.
    TokenSpan labels = {};

    [[nodiscard]] bool assigns() const { return kind == Kind::Blocking || kind == Kind::NonBlocking; }
    [[nodiscard]] bool chooses() const { return kind == Kind::If || kind == Kind::Case; }
    /// Itself and then all within it.
    template <typename Visit>
    void forEach(const Visit& visit) const {
        visit(*this);
        for (const Statement& part : parts)
            part.forEach(visit);
    }
};

struct Procedure {
    enum class Kind : std::uint8_t { Clocked, Combinational, Initial, Function, Task };

    Kind kind = Kind::Combinational;
    /// Of a function or task.
    std::string_view name;
    NameScope locals;
    Statement body;
};

struct InstanceText {
    TokenAt module = 0;
    TokenAt name = 0;
    /// What `#( )` holds.
    TokenSpan parameters;
};

struct ModuleText {
    /// The one Globals holds what stands in packages or outside any module.
    enum class Kind : std::uint8_t { Globals, Module, Interface, Primitive };

    Kind kind = Kind::Globals;
    std::string_view name;
    TokenSpan span;
    /// The semicolon after its ports.
    TokenAt headerEnd = 0;
    std::vector<std::string_view> ports;
    NameScope names;
    std::vector<Procedure> procedures;
    std::vector<InstanceText> instances;
    /// The heads of generate loops.
    std::vector<TokenSpan> loops;
};

struct Outline {
    ModuleText globals;
    std::vector<ModuleText> modules;
    /// By typedef: whether it is a struct or a union.
    std::unordered_map<std::string_view, bool> types;
};

/// Throws Error only if statements nest past the limit.
[[nodiscard]] Outline outlineOf(const TokenList& tokens, const Sources& sources);

} // namespace fraig::netlist
