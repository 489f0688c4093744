#include "core/circuit/Evaluate.h"
#include "core/files/SafeFile.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Script.h"

#include <map>
#include <sstream>

namespace fraig::test {
namespace {

std::vector<Pattern> somePatterns(Random& random, std::size_t inputCount, std::size_t count) {
    std::vector<Pattern> patterns(count);
    for (Pattern& pattern : patterns) {
        while (pattern.size() < inputCount)
            pattern.push_back(random() % 4 == 0);
    }
    return patterns;
}

std::string fileOf(std::span<const Pattern> patterns, std::string_view separator = "\n") {
    std::string text;
    for (const Pattern& pattern : patterns)
        text.append(patternText(pattern)).append(separator);
    return text;
}

/// The groups by their definition.
FecGroups expectedGroups(const Circuit& circuit, std::span<const Pattern> patterns) {
    std::vector<std::vector<bool>> columns(circuit.size());
    for (const Pattern& pattern : patterns) {
        const std::vector<bool> values = evaluate(circuit, pattern);
        for (Gate gate = 0; gate < circuit.size(); ++gate)
            columns[gate].push_back(values[gate]);
    }
    std::map<std::vector<bool>, Gate> firsts = {{columns[0], 0}};
    std::vector<Literal> heads(circuit.size(), FecGroups::outside);
    heads[0] = Literal::zero();
    for (const Gate gate : circuit.dfsList()) {
        const bool inverted = columns[gate][0];
        if (inverted)
            columns[gate].flip();
        if (circuit.isAnd(gate))
            heads[gate] = Literal(firsts.emplace(columns[gate], gate).first->second, inverted);
    }
    return FecGroups(heads);
}

TEST(Simulate, GroupsAreExactlyTheGatesThatNoPatternTellsApart) {
    for (const std::size_t count : {1U, 63U, 64U, 65U, 512U, 700U}) {
        Random random(count);
        Script script;
        script.open(randomAiger(random, 70, 150));
        std::vector<Pattern> patterns = somePatterns(random, 70, count);
        writeFile("first", fileOf(patterns));
        EXPECT_THAT(script.run("cirsim -f first"), HasSubstr(std::to_string(count) + " patterns simulated."));
        if (count % 64 != 0)
            patterns.emplace_back(70);
        EXPECT_TRUE(*script.step().simulation.groups == expectedGroups(*script.step().circuit, patterns)) << count;

        const std::vector<Pattern> more = somePatterns(random, 70, 64);
        writeFile("second", fileOf(more, " \t\r\n"));
        script.run("cirsim -f second");
        patterns.insert(patterns.end(), more.begin(), more.end());
        EXPECT_TRUE(*script.step().simulation.groups == expectedGroups(*script.step().circuit, patterns)) << count;
        EXPECT_EQ(script.step().simulation.pattern(*script.step().circuit, 5), more[5]);
    }
}

TEST(Simulate, TheRandomLogIsTrueAndGivesTheSameGroups) {
    for (const std::uint32_t inputCount : {3U, 20U}) {
        Random random(inputCount);
        Script script;
        script.open(randomAiger(random, inputCount, 40));
        script.run("cirsim -r -o log");
        const Circuit& circuit = *script.step().circuit;
        std::istringstream log(contentOf("log"));
        std::vector<Pattern> patterns;
        for (std::string inputs, outputs; log >> inputs >> outputs;) {
            Pattern& pattern = patterns.emplace_back();
            for (const char digit : inputs)
                pattern.push_back(digit == '1');
            const std::vector<bool> values = evaluate(circuit, pattern);
            ASSERT_EQ(outputs, patternText({values.end() - circuit.outputCount(), values.end()}));
        }
        EXPECT_EQ(patterns.size(), script.step().simulation.patternCount);
        EXPECT_TRUE(*script.step().simulation.groups == expectedGroups(circuit, patterns));
    }
}

TEST(Simulate, ABadPatternKeepsOnlyTheFullBlocksBeforeIt) {
    Random random(5);
    Script script;
    script.open(randomAiger(random, 9, 100));
    const std::vector<Pattern> patterns = somePatterns(random, 9, 600);
    writeFile("early", fileOf(std::span(patterns).first(63)) + "0101\n");
    writeFile("kept.log", "earlier");
    EXPECT_THAT(script.run("cirsim -f early -o kept.log"),
                testing::AllOf(HasSubstr("Pattern(0101) length(4) does not match the number of inputs(9)"),
                               HasSubstr("line 64"), HasSubstr("\n0 patterns simulated.")));
    EXPECT_EQ(script.workspace().history.size(), 1U);
    EXPECT_EQ(contentOf("kept.log"), "earlier");

    writeFile("late", fileOf(patterns) + "0101x1010\n" + fileOf(patterns));
    EXPECT_THAT(script.run("cirsim -f late"),
                testing::AllOf(HasSubstr("non-0/1 character('x')"), HasSubstr("line 601, column 5"),
                               HasSubstr("\n576 patterns simulated.")));
    EXPECT_EQ(script.status, Status::Failed);
    EXPECT_TRUE(*script.step().simulation.groups ==
                expectedGroups(*script.step().circuit, std::span(patterns).first(576)));
}

TEST(Simulate, ReadsPatternsAcrossItsBufferAndInAnyEncoding) {
    Random random(6);
    Script script;
    script.open(randomAiger(random, 300, 20));
    const std::string text = fileOf(somePatterns(random, 300, 1500), "\r\n");
    std::string wide = "\xFF\xFE";
    for (const char byte : text)
        wide.append({byte, '\0'});
    writeFile("narrow", text);
    writeFile("wide", wide);
    script.run("cirsim -f narrow -o narrow.log\ncirsim -f wide -o wide.log");
    EXPECT_EQ(script.step().simulation.patternCount, 3000U);
    EXPECT_TRUE(contentOf("narrow.log") == contentOf("wide.log"));
}

TEST(Simulate, ALogNeverOverwritesWhatIsBeingRead) {
    Script script;
    script.open(distributed);
    writeFile("patterns", "101\n");
    std::filesystem::create_symlink("patterns", "link");
    for (const char* const target : {"patterns", "./link", "circuit.aag"})
        EXPECT_THAT(script.run(std::string("cirsim -f patterns -o ") + target), HasSubstr("will not overwrite"));
    EXPECT_EQ(contentOf("patterns"), "101\n");
    EXPECT_EQ(contentOf("circuit.aag"), distributed);
}

} // namespace
} // namespace fraig::test
