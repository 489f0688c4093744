#include "core/import/Formula.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"

#include <fmt/core.h>

namespace fraig::netlist {
namespace {

struct FormulaParser {
    Builder& builder;
    std::string_view rest;
    FormulaDialect dialect;
    const std::function<Pin(std::string_view)>& pinNamed;
    const Sources& sources;
    Place place;
    std::size_t depth = 0;

    [[noreturn]] void fail(std::string_view cause) const {
        throw sources.error(place, fmt::format("Cannot read the function: {}", cause));
    }

    /// 0 at the end. A backslash joins lines.
    char peek() {
        while (!rest.empty() && (blankLength(rest) > 0 || rest[0] == '\n' || rest[0] == '\\'))
            rest.remove_prefix(std::max<std::size_t>(1, blankLength(rest)));
        return rest.empty() ? '\0' : rest[0];
    }

    bool take(std::string_view symbols) {
        const bool found = symbols.find(peek()) != std::string_view::npos;
        rest.remove_prefix(found ? 1 : 0);
        return found;
    }

    Pin sum() {
        const auto term = [&] { return dialect == FormulaDialect::Liberty ? product() : exclusive(); };
        std::vector terms{term()};
        while (take("|+"))
            terms.push_back(term());
        return builder.anyOf(terms);
    }

    Pin product() {
        const auto factor = [&] { return dialect == FormulaDialect::Liberty ? exclusive() : signedAtom(); };
        std::vector factors{factor()};
        while (take("&*") || (peek() != '\0' && std::string_view("|+^)").find(peek()) == std::string_view::npos))
            factors.push_back(factor());
        return builder.allOf(factors);
    }

    Pin exclusive() {
        const auto operand = [&] { return dialect == FormulaDialect::Liberty ? signedAtom() : product(); };
        std::vector operands{operand()};
        while (take("^"))
            operands.push_back(operand());
        return builder.parity(operands);
    }

    Pin signedAtom() {
        bool inverted = false;
        while (take("!"))
            inverted = !inverted;
        const Pin value = atom();
        while (take("'"))
            inverted = !inverted;
        return value ^ inverted;
    }

    Pin atom() {
        if (take("(")) {
            if (++depth > limits::nesting)
                fail(fmt::format("its brackets nest past the limit of {}", limits::nesting));
            const Pin value = sum();
            if (!take(")"))
                fail("a \")\" is missing");
            --depth;
            return value;
        }
        if (take("\"")) {
            const std::size_t end = rest.find('"');
            if (end == std::string_view::npos)
                fail("a quoted name is never closed");
            const std::string_view name = rest.substr(0, std::min(end, rest.find('\\')));
            rest.remove_prefix(end + 1);
            return pinNamed(name);
        }
        std::size_t size = 0;
        while (size < rest.size() && std::string_view("()!'^&*|+\n\\").find(rest[size]) == std::string_view::npos &&
               blankLength(rest.substr(size)) == 0)
            ++size;
        if (size == 0)
            fail("a name is missing");
        const std::string_view name = rest.substr(0, size);
        rest.remove_prefix(size);
        if (name == "0" || name == "1" || name == "CONST0" || name == "CONST1")
            return Pin::constant(name.back() == '1');
        return pinNamed(name);
    }
};

} // namespace

Pin buildFormula(Builder& builder, std::string_view text, FormulaDialect dialect,
                 const std::function<Pin(std::string_view name)>& pinNamed, const Sources& sources, Place place) {
    FormulaParser parser{builder, text, dialect, pinNamed, sources, place};
    const Pin value = parser.sum();
    if (!parser.rest.empty())
        parser.fail(fmt::format("\"{}\" is left over", printable(parser.rest, 40)));
    return value;
}

} // namespace fraig::netlist
