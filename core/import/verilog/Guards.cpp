// Yosys's reader accepts some ordinary code and gives it the wrong logic, which would make a check say "Equivalent." of
// designs that differ. Each row below was seen against a simulator, and has a case in MisreadingsTest.cpp.
//
// A guard must leave alone the gates of code that was read rightly, because saved dofiles name gates by ID. So a
// correction only adds what folds away, such as an OR with 0, and a refusal is as narrow as the text allows.

#include "core/import/verilog/Guards.h"

#include "core/import/verilog/Site.h"

namespace fraig::netlist {
namespace {

struct Guard {
    void (*apply)(const Site& site);
    /// The first version with the fault, and the first without it.
    YosysVersion from = 0;
    YosysVersion until = ~0U;
};

constexpr auto guards = std::to_array<Guard>({
    // Widths and signs
    {guard::fillsWithOnes, 0, 60},    // localparam [7:0] M = '1;
    {guard::signedSlices, 0, 37},     // y[i +: 4] = signedValue;
    {guard::writtenIndexes, 0, 37},   // y[i + 1'b1] = e;
    {guard::slicesBelowZero},         // y[i -: 3] = a;
    {guard::constantLabels},          // case (a) ~2'd1:
    {guard::slicesOfWords},           // memory[i][4:0] <= a + b;
    {guard::wordsWithOddRanges},      // reg [4:1] memory [0:1]; ... memory[i][1]
    {guard::arrayIndexes},            // memory[~i]
    {guard::constantArguments},       // f(P + Q)
    {guard::parameterValues},         // inner #(1'b1 << 3) u(...);
    {guard::selectsInFunctions},      // input integer x; ... x[0]
    {guard::sizeCasts},               // |4'(a)
    {guard::lostSigns},               // parameter signed P = 4'hF;
    {guard::negativeBases},           // 2'sb10 ** i
    {guard::arraysOfStructs},         // pair_t w [2];
    {guard::arraysOfTypedefs, 0, 39}, // word_t [1:0] w;
    {guard::rangesInStructs, 0, 27},  // struct packed { logic [4:1] p; }
    // Statements
    {guard::invertingTriStates},          // notif0(y, a, e);
    {guard::inoutArguments, 0, 54},       // task up(inout [3:0] v);
    {guard::mixedAssignments},            // q <= a; q = b;
    {guard::overriddenAssignments, 64},   // if (e) begin if (c) q <= 0; q <= d; end
    {guard::indexedConcatenations},       // {q, r[i]} = v;
    {guard::defaultsWithoutColon},        // default y = 3;
    {guard::wildcardsOnConstants, 0, 33}, // casez (P) 2'b1?:
    {guard::wildcardsInFunctions},        // the same in a function that is given constants
    {guard::callsAsSelectors},            // case (f(9)) 3'd1:
    {guard::sideEffects},                 // y = e ? setsFlag(k) : 0;
    {guard::wildcardParameters},          // casez (s) P, Q:
    {guard::loopVariables},               // reg [1:0] v; for (v = 0; ...) y = {e, v};
    {guard::loopSigns, 0, 66},            // integer v; for (...; v = v + 1'b1)
    {guard::doubleOverrides},             // inner #(.P(2)) u(...); defparam u.P = 3;
});

} // namespace

std::vector<Refusal> applyGuards(TokenList& tokens, const Outline& outline, const ModuleText& module,
                                 YosysVersion version) {
    std::vector<Refusal> refusals;
    const Site site(tokens, outline, module, refusals);
    for (const Guard& guard : guards) {
        if (guard.from <= version && version < guard.until)
            guard.apply(site);
    }
    return refusals;
}

std::optional<Place> findLostReference(const TokenList& tokens, const Outline& outline, const ModuleText& module,
                                       std::string_view name) {
    const std::string_view first = name.substr(0, name.find_first_of(".["));
    for (const InstanceText& instance : module.instances) {
        const auto used = std::ranges::find(outline.modules, tokens[instance.module].content(), &ModuleText::name);
        if (tokens[instance.name].content() == first && used != outline.modules.end() &&
            used->kind == ModuleText::Kind::Interface)
            return std::nullopt;
    }
    const std::string_view last = name.substr(name.rfind('.') + 1);
    for (TokenAt at = module.span.first; at < module.span.end; ++at) {
        if (tokens[at].is(".") && tokens[at + 1].content() == last && !tokens[at + 2].is("(") &&
            (tokens[at - 1].is("]") || tokens[at - 1].kind == VerilogToken::Kind::Name))
            return tokens.place(at);
    }
    return std::nullopt;
}

} // namespace fraig::netlist
