#include "core/import/yosys/Rows.h"

#include "core/base/Text.h"

#include <fmt/format.h>

// Yosys turns an always block into a tree of switches that assign variables of its own making, one for each signal and
// each level of the tree. A person thinks of it as a table: under this condition, that value. Putting each variable's
// assignments in the place of its one reader gives that table back.

namespace fraig::rtlil {
namespace {

/// Deeper choices are drawn as multiplexers of their own.
constexpr int deepestInlining = 64;
/// Rows are compared in pairs, so a longer table is left as it is.
constexpr std::size_t mostMergedRows = 600;

class RowLister {
public:
    explicit RowLister(const WordNets& nets) : m_nets(nets) {}

    void add(const Row& row, bool opensNamed, int depth) {
        if (depth < deepestInlining && (opensNamed || m_nets.arePrivate(row.value)) && open(row, opensNamed, depth))
            return;
        rows.push_back(row);
    }

    std::vector<Row> rows;

private:
    [[nodiscard]] static Path joined(Path outer, const Path& inner) {
        for (const Branch& branch : inner) {
            if (std::ranges::count(outer, branch) == 0)
                outer.push_back(branch);
        }
        return outer;
    }

    [[nodiscard]] bool isVariable(Bit root) const {
        return root >= firstWireBit && !m_nets.assignedTo(m_nets.wireOf(root)).empty();
    }

    bool open(const Row& row, bool opensNamed, int depth) {
        const Bit low = row.value[0];
        std::size_t run = 1;
        while (run < row.value.size() && low >= firstWireBit && row.value[run] == low + run &&
               &m_nets.wireOf(row.value[run]) == &m_nets.wireOf(low))
            ++run;
        if (run < row.value.size()) {
            // Yosys may split a signal over several variables, and settle some of its bits at once.
            if (!std::ranges::any_of(row.value, [&](Bit root) { return isVariable(root); }) || depth > 0)
                return false;
            while (!isVariable(low) && !isVariable(row.value[run]))
                ++run;
            const auto split = row.value.begin() + static_cast<std::ptrdiff_t>(run);
            add({row.paths, {row.value.begin(), split}, row.first, row.process}, opensNamed, depth);
            add({row.paths, {split, row.value.end()}, row.first + static_cast<std::uint32_t>(run), row.process},
                opensNamed, depth);
            return true;
        }
        if (isVariable(low)) {
            for (const WordNets::Assigned& assigned : m_nets.assignedTo(m_nets.wireOf(low)))
                addAssigned(row, assigned, depth);
            return true;
        }
        const Cell* const cell = low < firstWireBit ? nullptr : m_nets.cellOf(low);
        if (cell == nullptr || cell->type != "$mux")
            return false;
        const Bits& result = cell->port("\\Y");
        const auto offset = std::ranges::find(result, low) - result.begin();
        if (offset + std::ssize(row.value) > std::ssize(result))
            return false;
        for (std::uint32_t arm = 0; arm < 2; ++arm) {
            const auto from = cell->port(arm == 0 ? "\\B" : "\\A").begin() + offset;
            add({{joined(row.paths[0], {{nullptr, cell, arm}})},
                 m_nets.rootsOf({from, from + std::ssize(row.value)}),
                 row.first,
                 row.process},
                false, depth + 1);
        }
        return true;
    }

    void addAssigned(const Row& row, const WordNets::Assigned& assigned, int depth) {
        if (exclude(row.paths[0], assigned.path))
            return;
        Row part{{joined(row.paths[0], assigned.path)}, {}, 0, assigned.process};
        const Bits& target = assigned.assignment->target;
        for (std::size_t index = 0; index <= target.size(); ++index) {
            // It wraps round for bits below the row's.
            const std::uint32_t position = index < target.size() ? target[index] - row.value[0] : ~0U;
            const bool isOurs = position < row.value.size();
            if (!part.value.empty() && (!isOurs || row.first + position != part.first + part.value.size())) {
                add(part, false, depth + 1);
                part.value.clear();
            }
            if (!isOurs)
                continue;
            part.first = part.value.empty() ? row.first + position : part.first;
            part.value.push_back(m_nets.rootOf(assigned.assignment->value[index]));
        }
    }

    const WordNets& m_nets;
};

/// The order of two such rows does not matter.
bool areApart(const Row& one, const Row& other) {
    return one.first + one.value.size() <= other.first || other.first + other.value.size() <= one.first ||
           std::ranges::all_of(one.paths, [&](const Path& own) {
               return std::ranges::all_of(other.paths, [&](const Path& its) { return exclude(own, its); });
           });
}

/// Gives each row to an earlier one that has its value, if it can move there. A row that always applies takes in any
/// that agree with it.
std::vector<Row> mergeAlike(std::vector<Row> rows) {
    std::vector<Row> merged;
    for (Row& row : rows) {
        std::size_t at = merged.size();
        const auto agrees = [&](const Row& earlier) {
            if (!earlier.paths[0].empty())
                return earlier.first == row.first && earlier.value == row.value;
            return row.first >= earlier.first && row.first + row.value.size() <= earlier.first + earlier.value.size() &&
                   std::equal(row.value.begin(), row.value.end(), earlier.value.begin() + (row.first - earlier.first));
        };
        while (at > 0 && !agrees(merged[at - 1]) && areApart(merged[at - 1], row))
            --at;
        if (at == 0 || !agrees(merged[at - 1]) || row.paths[0].empty())
            merged.push_back(std::move(row));
        else if (!merged[at - 1].paths[0].empty())
            merged[at - 1].paths.push_back(std::move(row.paths[0]));
    }
    return merged;
}

bool isElse(const Branch& branch) {
    return branch.choice == nullptr ? branch.arm == 1 : branch.choice->cases[branch.arm].patterns.empty();
}

/// Without brackets, the text would bind more loosely than the operators in `looser` allow.
std::string bracketed(const std::string& text, std::string_view looser) {
    int depth = 0;
    for (const char byte : text) {
        depth += byte == '(' || byte == '[' || byte == '{' ? 1 : byte == ')' || byte == ']' || byte == '}' ? -1 : 0;
        if (depth == 0 && looser.find(byte) != std::string_view::npos)
            return '(' + text + ')';
    }
    return text;
}

constexpr std::string_view anyOperator = " &|^?<>=+-*/%";

std::string negated(const std::string& text) {
    if (text.starts_with('!') && bracketed(text.substr(1), anyOperator) == text.substr(1))
        return text.substr(1);
    return '!' + bracketed(text, anyOperator);
}

} // namespace

std::vector<Row> rowsOf(const WordNets& nets, const Bits& bits, bool opensNamed) {
    RowLister lister(nets);
    lister.add({{Path()}, nets.rootsOf(bits)}, opensNamed, 0);
    if (lister.rows.size() > mostMergedRows)
        return std::move(lister.rows);
    std::vector<Row> rows = mergeAlike(std::move(lister.rows));
    if (std::ranges::any_of(rows, [](const Row& row) { return row.paths[0].empty(); }))
        return rows;
    // The rows cover every case, so one that overlaps no other can stand for whatever they leave.
    auto best = rows.end();
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        const bool fits =
            row->value.size() == bits.size() && isElse(row->paths.back().back()) &&
            std::ranges::all_of(rows, [&](const Row& other) { return &other == &*row || areApart(other, *row); });
        if (fits && (best == rows.end() || row->paths.size() >= best->paths.size()))
            best = row;
    }
    if (best != rows.end()) {
        // The path after the empty one says where it was written.
        best->paths = {Path(), best->paths.back()};
        std::rotate(rows.begin(), best, best + 1);
    }
    return rows;
}

std::optional<Row> afterElse(const Row& row, std::span<const Row> above) {
    const Path& whole = row.paths[0];
    const auto excludesRow = [&](const Row& other) {
        return std::ranges::all_of(other.paths, [&](const Path& its) { return exclude(whole, its); });
    };
    if (row.paths.size() > 1 || above.size() > mostMergedRows || !std::ranges::all_of(above, excludesRow))
        return std::nullopt;
    Row rest{{Path()}, row.value, row.first, row.process};
    for (auto branch = whole.begin(); branch != whole.end(); ++branch) {
        Path taken(whole.begin(), branch + 1);
        taken.back().arm = 0;
        const bool isImplied =
            branch->arm == 1 && isElse(*branch) && branch + 1 != whole.end() &&
            std::ranges::any_of(above, [&](const Row& other) { return std::ranges::count(other.paths, taken) > 0; });
        if (!isImplied)
            rest.paths[0].push_back(*branch);
    }
    return rest.paths[0].size() < whole.size() ? std::optional(std::move(rest)) : std::nullopt;
}

const netlist::Quotes::Decision* Conditions::decisionOf(const Switch& choice) const {
    const netlist::Quotes::Decision* const decision = m_nets.quotes.decisionAt(m_nets.spanOf(choice.attributes));
    if (decision == nullptr)
        return nullptr;
    // Yosys drops arms that are empty or cannot be reached, and adds a default.
    const auto labelled = std::ranges::count_if(choice.cases, [](const Case& arm) { return !arm.patterns.empty(); });
    const auto isLabelled = [](const netlist::Statement* arm) { return !arm->labels.empty(); };
    return labelled == (decision->isCase ? std::ranges::count_if(decision->arms, isLabelled) : 1) ? decision : nullptr;
}

std::string Conditions::caseText(const Branch& branch) const {
    const Switch& choice = *branch.choice;
    const netlist::Quotes::Decision* const decision = decisionOf(choice);
    const std::string head =
        decision != nullptr ? m_nets.quotes.quote(decision->head).text : m_nets.spell(choice.selector);
    const std::vector<Bits>& patterns = choice.cases[branch.arm].patterns;
    if (patterns.empty())
        return isConstant(choice.selector) ? "default" : bracketed(head, anyOperator) + ": default";
    std::vector<std::string> labels;
    if (decision != nullptr && decision->isCase && branch.arm < decision->arms.size())
        labels = m_nets.quotes.labelsOf(*decision->arms[branch.arm]);
    for (const Bits& pattern : labels.empty() ? std::span(patterns) : std::span<const Bits>())
        labels.push_back(m_nets.spell(pattern));
    // In `case (1'b1)`, each label is a condition.
    for (std::string& label : isConstant(choice.selector) ? std::span<std::string>() : labels)
        label = fmt::format("{} == {}", bracketed(head, anyOperator), bracketed(label, anyOperator));
    return fmt::format("{}", fmt::join(labels, " || "));
}

std::string Conditions::textOf(const Branch& branch) const {
    std::string test;
    if (branch.choice == nullptr) {
        test = m_nets.spell(branch.ternary->port("\\S"));
    } else if (const Switch& choice = *branch.choice; choice.selector.size() == 1 &&
                                                      choice.cases[0].patterns == std::vector<Bits>{{oneBit}} &&
                                                      (branch.arm == 0 || (branch.arm == 1 && isElse(branch)))) {
        const netlist::Quotes::Decision* const decision = decisionOf(choice);
        test = decision != nullptr ? m_nets.quotes.quote(decision->head).text : m_nets.spell(choice.selector);
    } else {
        return caseText(branch);
    }
    return branch.arm == 0 ? test : negated(test);
}

std::string Conditions::textOf(const Row& row) const {
    constexpr std::size_t mostPaths = 8;
    std::vector<std::string> ways;
    for (const Path& path : std::span(row.paths).first(std::min(row.paths.size(), mostPaths))) {
        if (path.empty())
            return {};
        std::vector<std::string> terms;
        for (const Branch& branch : path)
            terms.push_back(path.size() > 1 ? bracketed(textOf(branch), "|?") : textOf(branch));
        ways.push_back(fmt::format("{}", fmt::join(terms, " && ")));
    }
    return fmt::format("{}{}", fmt::join(ways, " || "), row.paths.size() > mostPaths ? " || …" : "");
}

std::vector<Bits> Conditions::testedBy(const Row& row) {
    std::vector<Bits> tested;
    for (const Path& path : row.paths[0].empty() ? std::span<const Path>() : row.paths) {
        for (const Branch& branch : path) {
            tested.push_back(branch.choice == nullptr ? branch.ternary->port("\\S") : branch.choice->selector);
            // An arm is taken only if no earlier one is.
            for (std::uint32_t arm = 0; branch.choice != nullptr && arm <= branch.arm; ++arm)
                std::ranges::copy_if(branch.choice->cases[arm].patterns, std::back_inserter(tested),
                                     [](const Bits& pattern) { return !isConstant(pattern); });
        }
    }
    return tested;
}

netlist::Quote Conditions::assignmentOf(const Row& row, std::string_view name) const {
    const netlist::Quotes& quotes = m_nets.quotes;
    Path path = row.paths[0].empty() ? row.paths.back() : row.paths[0];
    if (!path.empty() && path.back().choice == nullptr)
        return {{}, m_nets.quote(*path.back().ternary).span};
    const netlist::Statement* body = nullptr;
    SourceSpan around;
    if (!path.empty()) {
        const netlist::Quotes::Decision* const decision = decisionOf(*path.back().choice);
        body =
            decision != nullptr && path.back().arm < decision->arms.size() ? decision->arms[path.back().arm] : nullptr;
        around = m_nets.spanOf(path.back().choice->attributes);
    } else if (row.process != nullptr) {
        around = m_nets.spanOf(row.process->attributes);
        body = quotes.procedureAt(around);
    }
    const auto found = body == nullptr ? std::vector<const netlist::Statement*>() : quotes.assignmentsTo(name, *body);
    if (found.empty())
        return {{}, {around.first, around.first.line}};
    const netlist::Statement& last = *found.back();
    const bool isCertain = found.size() == 1 && last.head.end == last.head.first + 1;
    return {isCertain ? quotes.quote(last.value).text : std::string(),
            quotes.quote({found.size() == 1 ? last.head.first : found[0]->head.first, last.value.end}).span};
}

} // namespace fraig::rtlil
