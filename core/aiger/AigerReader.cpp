#include "core/aiger/AigerReader.h"

#include "core/aiger/AigerLinker.h"
#include "core/aiger/AigerSymbols.h"
#include "core/base/Limits.h"
#include "core/files/Formats.h"
#include "core/files/Open.h"

#include <fmt/core.h>

#include <algorithm>

namespace fraig {
namespace {

/// Reads "aag" or "aig", and tells whether it was the binary one.
bool takeIdentifier(AigerScanner& scanner) {
    if (!scanner.findLine())
        scanner.fail("Missing \"aag\"", "The file is empty.");
    const std::optional<ForeignFormat> foreign = guessFormat(scanner.rest());
    const std::string_view word = scanner.takeWord();
    if (foreign)
        scanner.fail(fmt::format("This looks like {}, not AIGER", formatName(*foreign)), "CIRImport reads it.");
    if (word != "aag" && word != "aig")
        scanner.fail(fmt::format("Illegal identifier \"{}\"", scanner.lastWord()),
                     "An AIGER file starts with \"aag\" or \"aig\", and may be packed with gzip only.");
    return word == "aig";
}

/// Nothing is allocated on the header's word: every list grows as its entries are found.
class AigerParser {
public:
    AigerParser(const std::string& text, Progress& progress) : m_scanner(text), m_progress(progress) {}

    CircuitPtr parse() {
        try {
            readHeader();
            readInputsAndLatches();
            readOutputs();
            if (m_frame.binary)
                readBinaryAnds();
            else
                readAsciiAnds();
            readSymbols(m_scanner, m_frame, m_frame.binary, m_progress);
        } catch (const Error&) {
            // The first fault in the file is the one to report.
            checkDefinitions(m_sections, m_scanner);
            throw;
        }
        return linkAiger(std::move(m_sections), m_scanner, m_progress);
    }

private:
    std::uint32_t takeCount(std::string_view noun, std::uint64_t limit) {
        const std::uint64_t count = m_scanner.takeNumber(fmt::format("number of {}", noun));
        if (count > limit)
            m_scanner.failAtWord(
                fmt::format("Number of {} ({}) is past the limit of {}", noun, m_scanner.lastWord(), limit));
        return static_cast<std::uint32_t>(count);
    }

    std::uint32_t takeOptionalCount(std::string_view noun) {
        return m_scanner.findWord() ? takeCount(noun, limits::outputs) : 0;
    }

    void readHeader() {
        m_frame.binary = takeIdentifier(m_scanner);
        m_frame.maxVariable = takeCount("variables", limits::variables);
        m_frame.count(Role::Input) = takeCount("PIs", limits::variables);
        m_frame.count(Role::Latch) = m_frame.count(Role::NextState) = takeCount("latches", limits::variables);
        m_frame.count(Role::Output) = takeCount("POs", limits::outputs);
        m_andCount = takeCount("AIGs", limits::variables);
        m_frame.count(Role::Bad) = takeOptionalCount("bad states");
        m_frame.count(Role::Constraint) = takeOptionalCount("constraints");
        m_justiceCount = takeOptionalCount("justice properties");
        m_frame.count(Role::Fairness) = takeOptionalCount("fairness constraints");

        const std::uint32_t defined = m_frame.count(Role::Input) + m_frame.count(Role::Latch) + m_andCount;
        if (m_frame.maxVariable < defined || (m_frame.binary && m_frame.maxVariable != defined))
            m_scanner.fail(fmt::format("Number of variables is too {} ({})",
                                       m_frame.maxVariable < defined ? "small" : "big", m_frame.maxVariable),
                           fmt::format("The inputs, latches and ANDs come to {}.", defined));
        checkOutputTotal(0);
        m_crlf = m_scanner.rest().starts_with('\r');
        m_scanner.endLine();
    }

    void checkOutputTotal(std::uint64_t justiceLiterals) const {
        std::uint64_t total = justiceLiterals;
        for (const Role role : {Role::Output, Role::NextState, Role::Bad, Role::Constraint, Role::Fairness})
            total += m_frame.count(role);
        if (total > limits::outputs)
            m_scanner.fail(fmt::format("Number of outputs of all kinds is past the limit of {}", limits::outputs));
    }

    void startDefinition(std::string_view noun) {
        m_progress.tick(m_scanner.line(), m_andCount + std::uint64_t{m_frame.count(Role::Output)});
        if (!m_scanner.findLine())
            m_scanner.fail(fmt::format("Missing {} definition", noun), truncatedHint);
    }

    Literal takeLiteral(std::string_view what) {
        const std::uint64_t code = m_scanner.takeNumber(what);
        if (code / 2 > m_frame.maxVariable)
            m_scanner.failAtWord(fmt::format("Literal \"{}\" exceeds maximum valid ID", m_scanner.lastWord()),
                                 fmt::format("The header allows literals up to {}.", 2 * m_frame.maxVariable + 1));
        return Literal::fromCode(static_cast<std::uint32_t>(code));
    }

    Literal takeDefined(std::string_view noun, std::string_view what) {
        const Literal literal = takeLiteral(what);
        if (literal.isConstant())
            m_scanner.failAtWord(fmt::format("Cannot redefine constant ({})", literal.code()));
        if (literal.inverted())
            m_scanner.failAtWord(fmt::format("{} {}({}) cannot be inverted", noun, literal.code(), literal.gate()));
        m_sections.definitions.push_back({literal, m_scanner.line()});
        return literal;
    }

    void readInputsAndLatches() {
        const std::uint32_t inputCount = m_frame.count(Role::Input);
        for (std::uint32_t index = 0; index < inputCount && !m_frame.binary; ++index) {
            startDefinition("PI");
            takeDefined("PI", "PI literal ID");
            m_scanner.endLine();
        }
        for (std::uint32_t index = 0; index < m_frame.count(Role::Latch); ++index) {
            startDefinition("latch");
            const Literal latch =
                m_frame.binary ? Literal(1 + inputCount + index) : takeDefined("Latch", "latch literal ID");
            m_sections.outputs.push_back({takeLiteral("next state literal ID"), m_scanner.line()});
            const std::uint64_t reset = m_scanner.findWord() ? m_scanner.takeNumber("reset value") : 0;
            if (reset > 1 && reset != latch.code())
                m_scanner.failAtWord(
                    fmt::format("Illegal reset value({}): it must be 0, 1 or the latch's own literal {}",
                                m_scanner.lastWord(), latch.code()));
            m_frame.resets.push_back(reset == 0 ? Reset::Zero : reset == 1 ? Reset::One : Reset::Unknown);
            m_scanner.endLine();
        }
    }

    void readOutputsOf(Role role, std::string_view noun) {
        const std::string what = fmt::format("{} literal ID", noun);
        for (std::uint32_t index = 0; index < m_frame.count(role); ++index) {
            startDefinition(noun);
            m_sections.outputs.push_back({takeLiteral(what), m_scanner.line()});
            m_scanner.endLine();
        }
    }

    void readOutputs() {
        readOutputsOf(Role::Output, "PO");
        // The file gives the next states first; the circuit has them after the real outputs.
        std::vector<AigerSections::Entry>& outputs = m_sections.outputs;
        std::rotate(outputs.begin(), outputs.begin() + m_frame.count(Role::NextState), outputs.end());
        readOutputsOf(Role::Bad, "bad state");
        readOutputsOf(Role::Constraint, "constraint");
        for (std::uint32_t index = 0; index < m_justiceCount; ++index) {
            startDefinition("justice size");
            m_frame.count(Role::Justice) += takeCount("justice literals", limits::outputs);
            checkOutputTotal(m_frame.count(Role::Justice));
            m_frame.justiceEnds.push_back(m_frame.count(Role::Justice));
            m_scanner.endLine();
        }
        readOutputsOf(Role::Justice, "justice");
        readOutputsOf(Role::Fairness, "fairness");
    }

    void readAsciiAnds() {
        constexpr std::size_t shortestLine = 6;
        const std::size_t likely = std::min<std::size_t>(m_andCount, m_scanner.rest().size() / shortestLine);
        m_sections.ands.reserve(likely);
        m_sections.definitions.reserve(m_sections.definitions.size() + likely);
        for (std::uint32_t index = 0; index < m_andCount; ++index) {
            startDefinition("AIG");
            takeDefined("AIG gate", "AIG gate literal ID");
            m_sections.ands.push_back({takeLiteral("AIG input literal ID"), takeLiteral("AIG input literal ID")});
            m_scanner.endLine();
        }
    }

    /// Seven bits a byte, the lowest first. The delta must lie between `least` and `most`.
    std::uint32_t takeDelta(Gate gate, std::uint32_t least, std::uint32_t most) {
        const std::string_view bytes = m_scanner.rest();
        constexpr std::size_t longest = 5;
        std::uint64_t delta = 0;
        for (std::size_t index = 0; index < longest; ++index) {
            if (index == bytes.size())
                m_scanner.fail(fmt::format("Unexpected end of file in AND gate {}: the file is truncated", gate),
                               fmt::format("It holds {} of the {} in its header; the rest are missing.",
                                           m_sections.ands.size(), counted(m_andCount, "AND")));
            // With the header's line ending converted, a CR LF among the deltas may once have been a lone LF.
            if (m_crlf && bytes.substr(index).starts_with("\r\n"))
                m_scanner.fail("The binary file was damaged by a change to Windows line endings",
                               "Copy or check it out again as a binary file.");
            const auto byte = static_cast<unsigned char>(bytes[index]);
            delta |= std::uint64_t{byte & 0x7FU} << (7 * index);
            if (byte < 0x80 && delta >= least && delta <= most) {
                m_scanner.advance(index + 1);
                return static_cast<std::uint32_t>(delta);
            }
            if (byte < 0x80)
                break;
        }
        m_scanner.fail(fmt::format("Illegal delta({}) in AND gate {}", delta, gate),
                       fmt::format("A fanin must come before its gate: the delta must be from {} to {}.", least, most));
    }

    void readBinaryAnds() {
        if (m_andCount == 0)
            return;
        m_scanner.stopCountingLines();
        m_sections.ands.reserve(std::min<std::size_t>(m_andCount, m_scanner.rest().size() / 2));
        for (Gate gate = m_frame.maxVariable - m_andCount + 1; gate <= m_frame.maxVariable; ++gate) {
            m_progress.tick(gate, m_frame.maxVariable);
            const std::uint32_t first = 2 * gate - takeDelta(gate, 1, 2 * gate);
            const std::uint32_t second = first - takeDelta(gate, 0, first);
            m_sections.ands.push_back({Literal::fromCode(first), Literal::fromCode(second)});
        }
    }

    AigerScanner m_scanner;
    Progress& m_progress;
    AigerSections m_sections;
    Frame& m_frame = m_sections.frame;
    std::uint32_t m_andCount = 0;
    std::uint32_t m_justiceCount = 0;
    bool m_crlf = false;
};

CircuitPtr parseSource(Source& source, Progress& progress) {
    progress.begin(Activity::Reading);
    // What is not AIGER is refused before the rest is read, however long that is.
    const std::string start(source.peek(formatGuessBytes));
    if (AigerScanner scanner(start); scanner.findLine() && scanner.rest().size() > 4)
        takeIdentifier(scanner);
    const std::string text = source.readAll(progress);
    return AigerParser(text, progress).parse();
}

} // namespace

CircuitPtr parseAiger(std::string bytes, Progress& progress) {
    return parseSource(*openBytes(std::move(bytes)), progress);
}

CircuitPtr readAiger(const std::filesystem::path& path, Progress& progress) {
    return parseSource(*openFile(path, FileUse::Design, progress), progress);
}

} // namespace fraig
