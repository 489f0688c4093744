#include "core/explain/Explanation.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Script.h"

#include <set>

namespace fraig::test {
namespace {

using explain::Clause;
using explain::Evidence;
using EventKind = explain::Cdcl::Event::Kind;

/// By trying every value of the cut.
bool provesByTable(const Evidence& evidence) {
    for (std::uint64_t row = 0; row < std::uint64_t{1} << evidence.cut.size(); ++row) {
        const std::vector<bool> values = evidence.valuesOn(row);
        if (values[evidence.change.gate] !=
            (values[evidence.change.replacement.gate()] != evidence.change.replacement.inverted()))
            return false;
    }
    return true;
}

/// Whether unit propagation refutes the clauses once all of `learnt` is false.
bool followsByPropagation(const std::vector<Clause>& clauses, const Clause& learnt) {
    std::set<Literal> known;
    for (const Literal literal : learnt)
        known.insert(!literal);
    for (std::size_t before = SIZE_MAX; std::exchange(before, known.size()) != known.size();) {
        for (Clause clause : clauses) {
            std::erase_if(clause, [&](Literal literal) { return known.contains(!literal); });
            if (clause.empty())
                return true;
            if (clause.size() == 1)
                known.insert(clause[0]);
        }
    }
    return false;
}

/// Shares nothing with the solver.
void expectReplays(const explain::Proof& proof) {
    std::vector<Clause> clauses;
    for (const auto& stated : std::span(proof.clauses).first(proof.givenCount))
        clauses.push_back(stated.literals);
    std::vector<Literal> trail;
    std::vector<bool> decided;
    const auto isFalse = [&](Literal literal) { return std::ranges::count(trail, !literal) > 0; };
    for (const auto& event : proof.events) {
        if (event.kind == EventKind::Learn) {
            ASSERT_EQ(event.clause, clauses.size());
            ASSERT_TRUE(followsByPropagation(clauses, proof.clauses[event.clause].literals));
            clauses.push_back(proof.clauses[event.clause].literals);
            trail.resize(event.assigned);
            decided.resize(event.assigned);
            continue;
        }
        for (const Literal literal : event.kind == EventKind::Decide ? Clause() : clauses.at(event.clause))
            ASSERT_NE(isFalse(literal), event.kind == EventKind::Imply && literal == event.literal);
        if (event.kind != EventKind::Conflict) {
            ASSERT_EQ(std::ranges::count(trail, event.literal.gate(), &Literal::gate), 0);
            trail.push_back(event.literal);
            decided.push_back(event.kind == EventKind::Decide);
        }
    }
    ASSERT_TRUE(proof.complete);
    EXPECT_EQ(proof.events.back().kind, EventKind::Conflict);
    EXPECT_EQ(std::ranges::count(decided, true), 0);
    EXPECT_EQ(proof.trueAfter(proof.events.size() - 1), trail);
}

TEST(Explain, EvidenceIsTrueAndMinimalAndItsProofReplays) {
    constexpr std::size_t mostTriedInputs = 9;
    std::size_t learnt = 0;
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        Script script;
        script.open(seed == 0 ? ascii(*twoProducts(3)) : randomAiger(random, 5, 50));
        script.run(seed % 2 == 0 ? "cirsim -r\ncirfraig" : "ciropt\ncirstrash\ncirsim -r\ncirfraig");
        const History& history = script.workspace().history;
        for (std::size_t step = 1; step < history.size(); ++step) {
            for (std::size_t row = 0; row < history[step].changes->size(); ++row) {
                const explain::MergeExplanation merge =
                    explain::explainMerge(history, step, row, script.progress)->merge.value();
                ASSERT_EQ(merge.evidence.quality, Evidence::Quality::Minimal);
                ASSERT_NO_FATAL_FAILURE(expectReplays(merge.proof));
                learnt += merge.proof.clauses.size() - merge.proof.givenCount;
                EXPECT_TRUE(merge.evidence.leansOn.empty() || merge.evidence.leansOn.back() < row);
                if (merge.evidence.cut.size() > mostTriedInputs)
                    continue;
                EXPECT_TRUE(provesByTable(merge.evidence));
                for (const Gate gate : merge.evidence.ands) {
                    Evidence less = merge.evidence;
                    std::erase(less.ands, gate);
                    less.cut.push_back(gate);
                    EXPECT_FALSE(provesByTable(less));
                }
            }
        }
    }
    EXPECT_GT(learnt, 100U);
}

TEST(Explain, PastItsBudgetItSaysWhatItHasNotShown) {
    Script script;
    script.open(ascii(*twoProducts(4)));
    script.run("cirsim -r\ncirfraig");
    const std::vector<Change>& changes = *script.step().changes;
    std::set<Evidence::Quality> seen;
    for (std::int64_t work = 1; work < explain::usualWork; work *= 2) {
        const Evidence evidence = explain::findEvidence(script.workspace().history.inputOf(2), changes,
                                                        changes.size() - 1, script.progress, work);
        seen.insert(evidence.quality);
        if (evidence.quality == Evidence::Quality::Minimal)
            break;
        if (evidence.quality == Evidence::Quality::Sufficient) {
            EXPECT_TRUE(explain::prove(evidence, script.progress).complete);
        }
    }
    EXPECT_EQ(seen.size(), 3U);
}

TEST(Explain, TheCommandPrintsATableOrAProofAndWritesFiles) {
    Script script;
    script.open(distributed);
    EXPECT_THAT(script.run("cirexplain 16"), HasSubstr("Gate 16 was not merged"));
    script.run("cirsim -r\ncirfraig\ncirsweep");
    EXPECT_THAT(script.run("cirexplain 16 -o e.aag"),
                testing::AllOf(HasSubstr("5 ANDs over a cut of 3: 1 2 3."), HasSubstr("16 = (2 + 3)·1"),
                               HasSubstr("!12 = 1·2 + 1·3"), HasSubstr("  1  0  1  |   1    1\n")));
    EXPECT_THAT(contentOf("e.aag"), StartsWith("aag 20 3 0 2 5\n2\n4\n6\n32\n25\n"));
    EXPECT_THAT(script.run("cirexplain 16 -sat -o e.cnf"),
                testing::AllOf(HasSubstr("Try 16 = 1."), HasSubstr("cannot differ")));
    EXPECT_THAT(contentOf("e.cnf"), testing::AllOf(HasSubstr("is gate 16\n"), HasSubstr("p cnf 8 17\n")));
    EXPECT_THAT(script.run("cirexplain 16 -o e.txt"), HasSubstr(".aag or .cnf"));
}

TEST(Explain, ARefutedPairHasItsPatternItsPathAndTheGroupThatSplits) {
    Script script;
    script.open(contentOf(FRAIG_SOURCE_DIR "/resources/examples/lock.aag"));
    EXPECT_THAT(script.run("cirsim -r\ncirfraig\ncirexplain 59"),
                testing::AllOf(HasSubstr("was refuted"), HasSubstr("-> 59 = 1\n"), HasSubstr("  [0] 0 | 59\n")));
}

} // namespace
} // namespace fraig::test
