#include "core/import/verilog/Outline.h"

#include "core/base/Limits.h"

#include <fmt/core.h>

namespace fraig::netlist {
namespace {

bool isIntegerType(const VerilogToken& token) {
    return token.isAmong({"integer", "int", "byte", "shortint", "longint", "genvar"});
}

bool isDirection(const VerilogToken& token) {
    return token.isAmong({"input", "output", "inout"});
}

bool isTypeWord(const VerilogToken& token) {
    return isDirection(token) || isIntegerType(token) ||
           token.isAmong({"wire", "reg", "logic", "bit", "parameter", "localparam", "signed", "unsigned", "var", "tri",
                          "wand", "wor", "supply0", "supply1", "real", "time", "automatic", "const", "void"});
}

class Outliner {
public:
    Outliner(const TokenList& tokens, const Sources& sources) : m_tokens(tokens), m_sources(sources) {}

    Outline run() && {
        while (m_at < m_tokens.size()) {
            if (now().isAmong({"module", "macromodule", "interface", "primitive"}))
                readModule();
            else
                readItem(m_outline.globals);
        }
        m_outline.globals.span = {0, m_tokens.size()};
        return std::move(m_outline);
    }

private:
    [[nodiscard]] const VerilogToken& now() const { return m_tokens[m_at]; }
    [[nodiscard]] bool isName(TokenAt at) const { return m_tokens[at].kind == VerilogToken::Kind::Name; }
    [[nodiscard]] bool atEnd() const {
        return m_at >= m_tokens.size() ||
               now().isAmong({"endmodule", "endinterface", "endprimitive", "endfunction", "endtask"});
    }
    void skip() { m_at = m_tokens.after(m_at); }
    bool take(std::string_view word) {
        const bool found = now().is(word);
        m_at += found ? 1 : 0;
        return found;
    }
    TokenSpan takeGroup() {
        const TokenSpan inside = m_tokens.inside(m_at);
        skip();
        return inside;
    }
    void skipLabel() { m_at += now().is(":") ? 2 : 0; }
    void skipPastSemicolon() {
        const TokenAt end = m_tokens.findFrom(m_at, {";"});
        m_at = m_tokens[end].is(";") ? end + 1 : std::max(m_at + 1, end);
    }

    void readModule() {
        ModuleText module;
        module.kind = now().is("primitive")   ? ModuleText::Kind::Primitive
                      : now().is("interface") ? ModuleText::Kind::Interface
                                              : ModuleText::Kind::Module;
        module.span.first = m_at++;
        module.name = m_tokens[m_at++].content();
        while (take("import"))
            skipPastSemicolon();
        module.headerEnd = m_tokens.findFrom(m_at, {";"});
        while (m_at < module.headerEnd) {
            const bool isPortList = now().is("(") && !m_tokens[m_at - 1].is("#");
            const TokenSpan group = takeGroup();
            readDeclarationsIn(group, module.names, false);
            // A parameter in the header needs no keyword.
            std::vector<std::string_view> listed;
            for (const TokenSpan item : m_tokens.items(group))
                listed.push_back(lastNameIn({item.first, m_tokens.find(item, {"="})}));
            if (!listed.empty())
                (isPortList ? module.ports : module.names.formals) = std::move(listed);
        }
        while (m_at < m_tokens.size() && !now().isAmong({"endmodule", "endinterface", "endprimitive"})) {
            if (module.kind == ModuleText::Kind::Primitive)
                ++m_at;
            else
                readItem(module);
        }
        ++m_at;
        skipLabel();
        module.span.end = m_at = std::min(m_at, m_tokens.size());
        m_outline.modules.push_back(std::move(module));
    }

    [[nodiscard]] std::string_view lastNameIn(TokenSpan span) const {
        std::string_view name;
        for (TokenAt at = span.first; at < std::min(span.end, m_tokens.size()); at = m_tokens.after(at))
            name = isName(at) ? m_tokens[at].content() : name;
        return name;
    }

    void readItem(ModuleText& module) {
        m_sources.progress().check();
        if (!isName(m_at)) {
            skip();
        } else if (now().isAmong({"always", "always_ff", "always_comb", "always_latch", "initial"})) {
            readProcess(module);
        } else if (now().isAmong({"function", "task"})) {
            readRoutine(module);
        } else if (now().is("typedef")) {
            const TokenSpan span{m_at, m_tokens.findFrom(m_at, {";"})};
            m_outline.types[lastNameIn(span)] = m_tokens[m_at + 1].isAmong({"struct", "union"});
            m_at = std::max(m_at + 1, span.end);
        } else if (startsDeclaration()) {
            readDeclaration(module.names, false);
        } else if (take("for")) {
            module.loops.push_back(takeGroup());
            readDeclarationsIn(module.loops.back(), module.names, false);
        } else if (now().isAmong({"begin", "end", "else", "default", "generate", "endgenerate", "endcase"})) {
            ++m_at;
            m_at += m_tokens[m_at - 1].isAmong({"begin", "end"}) && now().is(":") ? 2 : 0;
        } else if (now().is("specify")) {
            m_at = m_tokens.findFrom(m_at, {"endspecify"}) + 1;
        } else if (now().isGate() ||
                   now().isAmong({"assign", "defparam", "assert", "assume", "cover", "import", "modport"})) {
            skipPastSemicolon();
        } else {
            readInstances(module);
        }
    }

    void readInstances(ModuleText& module) {
        const TokenAt type = m_at++;
        TokenSpan parameters;
        TokenAt name = m_at;
        if (now().is("#")) {
            parameters = m_tokens.inside(m_at + 1);
            name = m_tokens.after(m_at + 1);
        }
        while (isName(name) && !m_tokens[name].isAmong({"if", "for", "case"})) {
            const TokenAt connections = m_tokens[name + 1].is("[") ? m_tokens.after(name + 1) : name + 1;
            if (!m_tokens[connections].is("("))
                return;
            module.instances.push_back({type, name, parameters});
            m_at = m_tokens.after(connections);
            if (!take(","))
                return;
            name = m_at;
        }
    }

    [[nodiscard]] bool startsDeclaration() const {
        const TokenAt type = m_tokens[m_at + 1].is("::") ? m_at + 2 : m_at;
        return isTypeWord(now()) || (m_outline.types.contains(m_tokens[type].text) && !m_tokens[type + 1].is("'"));
    }

    void readDeclarationsIn(TokenSpan span, NameScope& scope, bool inRoutine) {
        const TokenAt resume = std::exchange(m_at, span.first);
        while (m_at < std::min(span.end, m_tokens.size())) {
            if (startsDeclaration())
                readDeclaration(scope, inRoutine);
            else
                skip();
        }
        m_at = resume;
    }

    Declaration readType() {
        Declaration type;
        bool isUnsigned = false;
        for (; startsDeclaration() || now().is("["); skip()) {
            m_at += m_tokens[m_at + 1].is("::") ? 2 : 0;
            if (now().is("["))
                type.ranges.push_back(m_tokens.inside(m_at));
            else if (isDirection(now()))
                type.direction = now().text;
            else if (!isTypeWord(now()))
                type.type = now().text;
            type.isConstant = type.isConstant || now().isAmong({"parameter", "localparam", "genvar"});
            type.isInteger = type.isInteger || isIntegerType(now());
            type.isSigned = type.isSigned || now().is("signed");
            isUnsigned = isUnsigned || now().is("unsigned");
        }
        type.isSigned = (type.isSigned || type.isInteger) && !isUnsigned;
        return type;
    }

    void readDeclaration(NameScope& scope, bool inRoutine) {
        const bool isParameter = now().is("parameter");
        const Declaration type = readType();
        while (isName(m_at) && !startsDeclaration()) {
            Declaration declared = type;
            declared.at = m_at++;
            while (now().is("["))
                declared.dimensions.push_back(takeGroup());
            if (take("=")) {
                declared.value = {m_at, m_tokens.findFrom(m_at, {",", ";"})};
                m_at = declared.value.end;
            }
            const std::string_view name = m_tokens[declared.at].content();
            if (inRoutine ? !type.direction.empty() : isParameter)
                scope.formals.push_back(name);
            // A port may be declared once for its direction and once for its type.
            if (const auto [known, isNew] = scope.byName.try_emplace(name, declared); !isNew) {
                known->second.isSignedLater =
                    known->second.isSignedLater || (!known->second.isSigned && declared.isSigned);
                known->second.isSigned = known->second.isSigned || declared.isSigned;
                known->second.isInteger = known->second.isInteger || declared.isInteger;
            }
            if (!take(","))
                break;
        }
    }

    void readProcess(ModuleText& module) {
        Procedure process;
        process.kind = now().is("initial") ? Procedure::Kind::Initial : Procedure::Kind::Combinational;
        ++m_at;
        if (const TokenSpan events = m_tokens.inside(m_at + 1);
            now().is("@") && m_tokens.find(events, {"posedge", "negedge"}) < events.end)
            process.kind = Procedure::Kind::Clocked;
        process.body = readStatement(process.locals, 0);
        module.procedures.push_back(std::move(process));
    }

    void readRoutine(ModuleText& module) {
        Procedure routine;
        routine.kind = now().is("task") ? Procedure::Kind::Task : Procedure::Kind::Function;
        routine.body = {Statement::Kind::Block, {m_at++, 0}};
        Declaration result = readType();
        result.at = m_at;
        routine.name = m_tokens[m_at++].content();
        routine.locals.byName[routine.name] = result;
        if (now().is("("))
            readDeclarationsIn(takeGroup(), routine.locals, true);
        while (!atEnd())
            routine.body.parts.push_back(readStatement(routine.locals, 0));
        routine.body.span.end = m_at;
        m_at += now().isAmong({"endfunction", "endtask"}) ? 1 : 0;
        module.procedures.push_back(std::move(routine));
    }

    Statement readStatement(NameScope& scope, std::size_t depth) {
        if (depth > limits::nesting)
            throw m_sources.error(m_tokens.place(m_at),
                                  fmt::format("Statements nest past the limit of {}", limits::nesting));
        while (now().isAmong({"@", "#", "unique", "unique0", "priority", "forever"}) ||
               (isName(m_at) && m_tokens[m_at + 1].is(":") && !now().is("begin")))
            m_at = now().isAmong({"@", "#"}) || m_tokens[m_at + 1].is(":") ? m_tokens.after(m_at + 1) : m_at + 1;
        Statement statement{Statement::Kind::Other, {m_at, m_at}};
        const auto addPart = [&] { statement.parts.push_back(readStatement(scope, depth + 1)); };
        if (atEnd())
            return statement;
        if (take("begin")) {
            statement.kind = Statement::Kind::Block;
            for (skipLabel(); !atEnd() && !take("end");)
                addPart();
            skipLabel();
        } else if (now().is("if")) {
            // A chain of else-if is one statement, so that its length is not limited.
            statement.kind = Statement::Kind::If;
            for (bool more = true; more;) {
                const bool hasCondition = take("if");
                m_at = hasCondition ? m_tokens.after(m_at) : m_at;
                addPart();
                more = hasCondition && take("else");
            }
        } else if (now().isAmong({"case", "casez", "casex"})) {
            readCase(statement, scope, depth);
        } else if (now().isAmong({"for", "while", "repeat"})) {
            statement.kind = now().is("for") ? Statement::Kind::For : Statement::Kind::Block;
            ++m_at;
            statement.head = takeGroup();
            readDeclarationsIn(statement.head, scope, true);
            addPart();
        } else if (startsDeclaration()) {
            readDeclaration(scope, true);
            take(";");
        } else {
            readSimpleStatement(statement);
        }
        statement.span.end = m_at;
        return statement;
    }

    void readCase(Statement& statement, NameScope& scope, std::size_t depth) {
        statement.kind = Statement::Kind::Case;
        ++m_at;
        statement.head = takeGroup();
        while (!atEnd() && !take("endcase")) {
            TokenSpan labels{m_at, m_at};
            if (!take("default")) {
                // Each ? in a label has a : of its own.
                for (int open = 1; m_at < m_tokens.size() &&
                                   (open += now().is("?")   ? 1
                                            : now().is(":") ? -1
                                                            : 0) > 0 &&
                                   !now().is(";");)
                    skip();
                labels.end = m_at;
            }
            take(":");
            statement.parts.push_back(readStatement(scope, depth + 1));
            statement.parts.back().labels = labels;
        }
    }

    void readSimpleStatement(Statement& statement) {
        const TokenSpan whole{m_at, m_tokens.findFrom(m_at, {";"})};
        const TokenAt sign =
            m_tokens.find(whole, {"=", "<=", "+=", "-=", "&=", "|=", "^=", "*=", "<<=", ">>=", "++", "--"});
        if (sign < whole.end && !now().is("return")) {
            statement.kind = m_tokens[sign].is("<=") ? Statement::Kind::NonBlocking : Statement::Kind::Blocking;
            statement.head = sign == whole.first ? TokenSpan{sign + 1, whole.end} : TokenSpan{whole.first, sign};
            statement.value = {m_tokens[sign + 1].is("#") ? m_tokens.after(sign + 2) : sign + 1, whole.end};
        }
        skipPastSemicolon();
    }

    const TokenList& m_tokens;
    const Sources& m_sources;
    Outline m_outline;
    TokenAt m_at = 0;
};

} // namespace

Outline outlineOf(const TokenList& tokens, const Sources& sources) {
    return Outliner(tokens, sources).run();
}

} // namespace fraig::netlist
