#include "core/aiger/AigerWriter.h"
#include "core/base/Limits.h"
#include "core/files/Gzip.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Script.h"

#include <regex>

namespace fraig::test {
namespace {

using namespace std::string_literals;

/// Every section of AIGER 1.9, numbered as the binary format would.
const std::string everySection = "aag 7 2 3 1 2 1 1 2 1\n2\n4\n6 12\n8 15 1\n10 6 10\n14\n13\n3\n2\n1\n2\n9\n12\n5\n"
                                 "12 6 2\n14 13 4\n"
                                 "i0 clock\ni1 資料 [0]\nl0 q\nl2 r r_alias\no0 out\nb0 bad\nc0 env\nj1 live\nf0 fair\n"
                                 "c\nfirst line\n\n  third line\n";

std::string binaryOf(const Circuit& circuit) {
    Progress progress;
    return formatAiger(circuit, AigerFormat::Binary, progress);
}

std::string replaced(const std::string& text, const char* pattern, const char* with) {
    return std::regex_replace(text, std::regex(pattern), with);
}

std::string widened(std::u32string_view text, std::size_t unitBytes, bool bigEndian) {
    std::string bytes;
    const auto put = [&](char32_t unit) {
        for (std::size_t byte = 0; byte < unitBytes; ++byte)
            bytes += static_cast<char>(unit >> (8 * (bigEndian ? unitBytes - 1 - byte : byte)));
    };
    for (const char32_t code : text) {
        if (unitBytes == 2 && code > 0xFFFF)
            put(0xD800 + ((code - 0x10000) >> 10U));
        put(unitBytes == 2 && code > 0xFFFF ? 0xDC00 + (code & 0x3FFU) : code);
    }
    return bytes;
}

TEST(Aiger, KeepsEverySectionThroughBothFormats) {
    const CircuitPtr circuit = parse(everySection);
    EXPECT_EQ(ascii(*circuit), everySection);
    EXPECT_EQ(ascii(*parse(binaryOf(*circuit))), everySection);
    std::vector<Role> roles;
    for (std::uint32_t position = 0; position < circuit->outputCount(); ++position)
        roles.push_back(circuit->port(circuit->output(position)).role);
    using enum Role;
    EXPECT_THAT(roles, ElementsAre(Output, NextState, NextState, NextState, Bad, Constraint, Justice, Justice, Justice,
                                   Fairness));
    EXPECT_EQ(circuit->name(circuit->output(1)), "q");
    EXPECT_EQ(circuit->name(circuit->output(7)), "");
    EXPECT_EQ(circuit->name(circuit->output(8)), "live");
}

TEST(Aiger, WhatIsWrittenReadsBack) {
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
        Random random(seed);
        const CircuitPtr circuit = parse(randomAiger(random, 6, 150));
        const CircuitPtr again = parse(ascii(*circuit));
        EXPECT_EQ(ascii(*again), ascii(*circuit)) << seed;
        EXPECT_EQ(outputFunctions(*again), outputFunctions(*circuit)) << seed;
        EXPECT_EQ(outputFunctions(*parse(binaryOf(*circuit))), outputFunctions(*circuit)) << seed;
    }
}

TEST(Aiger, UntidyTextReadsAsCleanText) {
    const std::string clean = everySection.substr(0, everySection.find("c\nfirst"));
    Progress progress;
    for (const std::string& untidy :
         {replaced(clean, "\n", "\r\n"), replaced(clean, "\n", "\r"), replaced(clean, "\n", "\r\r\n"),
          replaced(clean, "\n", " \t\n\n  "), replaced(clean, "(\\d) (\\d)", "$1 \t $2"), "\xEF\xBB\xBF\n\n" + clean,
          replaced(clean, "(\\d) (\\d)", "$1\xC2\xA0$2"), replaced(clean, "i0 ", "i0\t"), clean + "\x1A",
          clean.substr(0, clean.size() - 1), compressed(clean, progress),
          compressed(clean.substr(0, 20), progress) + compressed(clean.substr(20), progress) + "\0\0\0\0"s})
        EXPECT_EQ(ascii(*parse(untidy)), clean) << untidy;
    EXPECT_EQ(ascii(*parse(replaced(everySection, "\n", "\r\n"))), everySection);
}

TEST(Aiger, ReadsUtf16AndUtf32WithOrWithoutAMark) {
    const std::u32string text = U"aag 1 1 0 0 0\r\n2\r\ni0 é進𝑥\r\n";
    for (const std::size_t unitBytes : {2U, 4U}) {
        for (const bool bigEndian : {false, true}) {
            for (const std::u32string& marked : {text, U'\uFEFF' + text})
                EXPECT_EQ(ascii(*parse(widened(marked, unitBytes, bigEndian))), "aag 1 1 0 0 0\n2\ni0 é進𝑥\n");
        }
    }
    EXPECT_THAT(errorOf([&] { std::ignore = parse(widened(text, 2, false) + "x"); }), HasSubstr("end of file"));
}

TEST(Aiger, NamesInALegacyCodePageKeepTheirBytes) {
    // Big5 for two characters, the second of which ends in the byte of a backslash; then Latin-1.
    const std::string text = "aag 1 1 0 1 0\n2\n2\ni0 \xB6\x69\xB3\x5C\no0 gr\xF6\xDF\xA0\n";
    EXPECT_EQ(ascii(*parse(text)), text);
}

TEST(Aiger, SkipsBinaryExtensionsAndKeepsTheTextAfterThem) {
    const std::string body = "aig 3 2 0 1 1\n6\n\x02\x02";
    EXPECT_EQ(parse(body + "cn\0\0\0\x04top\0m\0\0\0\x03\n\nx\nmade by a tool\n"s)->frame().comment,
              "made by a tool\n");
    EXPECT_EQ(parse(body + "c\ntop\0\nmade by a tool\n"s)->frame().comment, "top\nmade by a tool\n");
}

TEST(Aiger, ErrorsNameThePlaceAndTheCause) {
    Progress progress;
    const std::string packed = compressed(everySection, progress);
    const std::vector<std::pair<std::string, std::string>> cases = {
        {"", "Line 1: Missing \"aag\"!!"},
        {"PK\x03\x04", "Line 1: Illegal identifier \"PK\\x03\\x04\"!!"},
        {"aag 3 2 0", "Line 1, Col 10: Missing number of POs!!"},
        {"aag 3 2 0 -1 0\n", "Line 1: Illegal number of POs(-1)!!"},
        {"aag 1 1 0 0 0 0 0 0 0 0\n", "Line 1, Col 23: A new line is expected here!!"},
        {"aag 99999999999999999999999 0 0 0 0\n", "is past the limit of 500000000!!"},
        {"aag 400000000 1 0 300000000 0\n2\n", "Line 3: Missing PO definition!!"},
        {"aig 400000000 399999999 0 0 1\n", "Byte 30: Unexpected end of file in AND gate 400000000"},
        {"aig 4 2 0 0 1\n\x02\x02", "Line 1: Number of variables is too big (4)!!"},
        {"aag 2 1 0 1 1\r\n\r\n2\r\n4\r\n4 2\r\n", "Line 5, Col 4: Missing AIG input literal ID!!"},
        {"aag 2 1 0 1 1\n2\n4\n4 2 6\n", "Line 4, Col 5: Literal \"6\" exceeds maximum valid ID!!"},
        {"aag 2 1 1 0 0\n2\n2 0\n", "Line 3: Literal \"2\" is redefined, previously defined as PI in line 2!!"},
        {"aag 2 1 1 0 0\n2\n4 2 2\n", "Line 3, Col 5: Illegal reset value(2)"},
        {"aag 9 1 0 0 3\n2\n6 2 11\n10 2 18\n18 7 2\n",
         "Line 3: Combinational cycle through 3 AND gates: 3 <- 5 <- 9 <- 3"},
        {"aag 1 0 0 0 1\n2 3 1\n", "Combinational cycle through 1 AND gate: 1 <- 1"},
        {"aig 3 2 0 0 1\n\0\x02"s, "Byte 14: Illegal delta(0) in AND gate 3!!"},
        {"aig 3 2 0 0 1\n\xFF\xFF\xFF\xFF\xFF\xFF\x01", "Byte 14: Illegal delta"},
        {"aig 8 7 0 1 1\r\n16\r\n\r\n\x01", "damaged by a change to Windows line endings"},
        {"aag 1 1 0 0 0\n2\n4\n", "Line 3, Col 1: Illegal symbol type (4)!!"},
        {"aag 1 1 0 0 0\n2\nb0 x\n", "Line 3: Bad state index is too big (0)!!"},
        {"aag 1 1 0 0 0\n2\ni0 a\x07\n", "Line 3, Col 5: Symbolic name contains un-printable char(7)!!"},
        {"aag 1 1 0 0 0\n2\ni0 " + std::string(limits::nameBytes + 1, 'n'), "past the limit of 65536 bytes"},
        {"// licence\n/* more */\nmodule top;\n", "looks like Verilog"},
        {"# made by a tool\n.model top\n", "looks like BLIF"},
        {"# c17\n\nINPUT(1)\n", "looks like BENCH"},
        {packed.substr(0, packed.size() - 12), "the gzip data is truncated"},
        {packed.substr(0, packed.size() - 8) + "abcdefgh", "The gzip data is damaged"},
    };
    for (const auto& entry : cases)
        EXPECT_THAT(errorOf([&] { std::ignore = parse(entry.first); }),
                    testing::AllOf(StartsWith("[ERROR] "), HasSubstr(entry.second)));
}

TEST(Aiger, EveryTruncationOfTheLogicIsRefused) {
    const std::string binary = binaryOf(*parse(everySection));
    for (std::size_t size = binary.find('\n') + 1; size < binary.find("i0 clock"); ++size)
        EXPECT_THAT(errorOf([&] { std::ignore = parse(binary.substr(0, size)); }), StartsWith("[ERROR]")) << size;
}

TEST(Aiger, AConeKeepsItsIdsAndOnlyItsInputs) {
    const CircuitPtr circuit = parse(std::string(distributed));
    EXPECT_EQ(ascii(*extractCone(*circuit, gateWithId(*circuit, 10))),
              "aag 10 2 0 1 1\n2\n6\n20\n20 2 6\ni0 a\ni1 c\no0 10\n");
    const CircuitPtr sequential = parse(everySection);
    EXPECT_EQ(ascii(*extractCone(*sequential, gateWithId(*sequential, 12))),
              "aag 6 2 0 1 1\n2\n6\n13\n12 6 2\ni0 clock\ni1 q\no0 12\n");
}

} // namespace
} // namespace fraig::test
