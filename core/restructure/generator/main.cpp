// Writes Forms.inc: small circuits for each class of functions of four variables, up to order and inversion.
//
// A function's last gate is the AND of two others. So each round tries every such pair, with every known form of both,
// and counts the gates that the two have in common once. The rounds end when no class gains a form. That finds small
// forms, but does not prove them smallest.

#include "core/base/Hash.h"
#include "core/cuts/Truth4.h"

#include <bit>
#include <cstdio>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace {

using fraig::invertedIf;
using fraig::Renaming;
using fraig::Truth4;
using fraig::variables4;

constexpr std::size_t functionCount = 1U << 16U;
/// More forms find more gates to share, and take longer to try.
constexpr std::size_t mostForms = 32;
/// A form may have this many gates more than the smallest of its class.
constexpr std::size_t slack = 1;

/// Of a function and its inverse, the one that is 0 in the first row.
Truth4 normal(Truth4 function) {
    return invertedIf(function, function % 2 != 0);
}

/// Signals are known by their functions.
struct And {
    Truth4 left = 0;
    Truth4 right = 0;

    [[nodiscard]] Truth4 function() const { return left & right; }
};

struct Form {
    /// Each after its fanins.
    std::vector<And> gates;
    /// One bit for each gate, to tell quickly how many two forms can have in common.
    std::uint64_t bits = 0;
    /// The same for forms whose gates compute the same functions.
    std::uint64_t key = 0;

    [[nodiscard]] bool has(Truth4 function) const {
        return std::ranges::any_of(gates, [&](And gate) { return normal(gate.function()) == normal(function); });
    }
    void add(And gate) {
        if (has(gate.function()))
            return;
        gates.push_back(gate);
        const std::uint64_t hash = fraig::mix(normal(gate.function()), 0);
        bits |= std::uint64_t{1} << (hash % 64);
        key += hash;
    }
    /// Without the gates that the last does not need.
    [[nodiscard]] Form pruned() const {
        std::set<Truth4> needed = {normal(gates.back().function())};
        for (std::size_t index = gates.size(); index-- > 0;) {
            if (needed.contains(normal(gates[index].function())))
                needed.insert({normal(gates[index].left), normal(gates[index].right)});
        }
        Form form;
        for (const And gate : gates) {
            if (needed.contains(normal(gate.function())))
                form.add(gate);
        }
        return form;
    }
};

/// The smallest first. Among equals the key picks a fair sample.
using Forms = std::map<std::pair<std::size_t, std::uint64_t>, Form>;

void offer(Forms& forms, const Form& form) {
    forms.emplace(std::pair(form.gates.size(), form.key), form);
    while (forms.size() > mostForms || forms.rbegin()->first.first > forms.begin()->first.first + slack)
        forms.erase(std::prev(forms.end()));
}

class Generator {
public:
    Generator() : m_known(functionCount) {
        std::vector<bool> seen(functionCount);
        for (std::size_t function = 0; function < functionCount; function += 2) {
            if (seen[function])
                continue;
            for (const Renaming& renaming : m_renamings)
                seen[normal(renaming(static_cast<Truth4>(function)))] = true;
            if (function != 0 && function != variables4[0])
                m_classes[static_cast<Truth4>(function)];
        }
        for (const Truth4 variable : variables4)
            offer(m_known[variable], {});
    }

    bool round() {
        bool gained = false;
        for (auto& [function, forms] : m_classes) {
            const auto keys = [&forms = forms] {
                std::uint64_t sum = 0;
                for (const auto& entry : forms)
                    sum += entry.second.key;
                return sum;
            };
            const std::uint64_t before = keys();
            split(function, forms);
            split(static_cast<Truth4>(~function), forms);
            if (keys() != before) {
                gained = true;
                spread(function, forms);
            }
        }
        return gained;
    }

    void print() const {
        std::puts("// Written by generator/main.cpp: `./dev forms`. Forms.h says how to read it.");
        for (const auto& [function, forms] : m_classes) {
            std::string line;
            for (const auto& entry : forms)
                line += (line.empty() ? "" : " ") + spelling(entry.second);
            std::printf("\"%s\",\n", line.c_str());
        }
    }

private:
    /// Tries all pairs whose AND is the function: each of its zeros is a zero of one, or of both.
    void split(Truth4 function, Forms& forms) const {
        const unsigned zeros = static_cast<Truth4>(~function);
        for (unsigned extra = zeros; extra != 0; extra = (extra - 1) & zeros) {
            const auto left = static_cast<Truth4>(function | extra);
            if (!isUseful(left, forms))
                continue;
            const unsigned free = zeros & ~extra;
            for (unsigned more = free; more > extra; more = (more - 1) & free) {
                if (const auto right = static_cast<Truth4>(function | more); isUseful(right, forms))
                    join({left, right}, forms);
            }
        }
    }

    [[nodiscard]] static std::size_t mostGates(const Forms& forms) {
        constexpr std::size_t aboveAny = 13;
        return forms.empty()               ? aboveAny
               : forms.size() == mostForms ? forms.rbegin()->first.first
                                           : forms.begin()->first.first + slack;
    }

    [[nodiscard]] bool isUseful(Truth4 operand, const Forms& forms) const {
        const Forms& known = m_known[normal(operand)];
        return !known.empty() && known.begin()->first.first < mostGates(forms);
    }

    void join(And top, Forms& forms) const {
        std::size_t most = mostGates(forms);
        for (const auto& left : m_known[normal(top.left)]) {
            if (left.first.first >= most)
                break;
            for (const auto& right : m_known[normal(top.right)]) {
                if (right.first.first >= most)
                    break;
                if (static_cast<std::size_t>(std::popcount(left.second.bits | right.second.bits)) >= most)
                    continue;
                Form form = left.second;
                for (const And gate : right.second.gates)
                    form.add(gate);
                if (form.has(top.function()) || form.gates.size() >= most)
                    continue;
                form.add(top);
                offer(forms, form.pruned());
                most = mostGates(forms);
            }
        }
    }

    void spread(Truth4 function, const Forms& forms) {
        for (const Renaming& renaming : m_renamings) {
            for (const auto& entry : forms) {
                Form form;
                for (const And gate : entry.second.gates)
                    form.add({renaming(gate.left), renaming(gate.right)});
                offer(m_known[normal(renaming(function))], form);
            }
        }
    }

    [[nodiscard]] static std::string spelling(const Form& form) {
        std::vector<Truth4> functions(variables4.begin(), variables4.end());
        std::string text;
        for (const And gate : form.gates) {
            for (const Truth4 fanin : {gate.left, gate.right}) {
                const auto source = std::ranges::find(functions, normal(fanin), normal);
                text += static_cast<char>((*source == fanin ? 'a' : 'A') + (source - functions.begin()));
            }
            functions.push_back(gate.function());
        }
        return text;
    }

    std::array<Renaming, fraig::renamingCount> m_renamings = fraig::allRenamings();
    /// By the least function of each class that needs a gate.
    std::map<Truth4, Forms> m_classes;
    /// By normal function.
    std::vector<Forms> m_known;
};

} // namespace

int main() {
    Generator generator;
    while (generator.round()) {
    }
    generator.print();
}
