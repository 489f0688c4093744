#include "core/aiger/AigerSymbols.h"

#include "core/base/Limits.h"

#include <fmt/core.h>

#include <algorithm>

namespace fraig {
namespace {

/// ABC puts records straight after the 'c': a letter, a big-endian length, and that many bytes.
std::string_view withoutExtensions(std::string_view comment) {
    constexpr std::size_t headerBytes = 5;
    while (comment.size() >= headerBytes && comment[0] >= 'A' && comment[0] <= 'z') {
        std::size_t length = 0;
        for (const char byte : comment.substr(1, 4))
            length = length << 8U | static_cast<unsigned char>(byte);
        if (length > comment.size() - headerBytes)
            break;
        comment.remove_prefix(headerBytes + length);
    }
    return comment;
}

/// The lines that are text, each ended by a newline. `raw` starts after the 'c'.
std::string commentText(std::string_view raw, bool binary) {
    if (binary)
        raw = withoutExtensions(raw);
    std::string comment;
    for (bool first = true; !raw.empty(); first = false) {
        std::string_view line = takeLine(raw);
        // ABC ends the model's name with a zero byte.
        while (line.ends_with('\0') || line.ends_with('\x1A'))
            line.remove_suffix(1);
        if (first)
            line = trimmed(line);
        const bool isText = std::ranges::none_of(line, [](char byte) { return isControl(byte) && byte != '\f'; });
        if (isText && !(first && line.empty()))
            comment.append(line) += '\n';
    }
    while (comment.ends_with("\n\n") || comment == "\n")
        comment.pop_back();
    return comment;
}

bool startsComment(std::string_view rest, bool binary) {
    if (!rest.starts_with('c'))
        return false;
    rest.remove_prefix(1);
    return rest.empty() || isLineEnd(rest[0]) || blankLength(rest) > 0 || (binary && !isDigit(rest[0]));
}

std::string_view takeName(AigerScanner& scanner) {
    // One blank separates. Further spaces start the name, as in the course's program.
    scanner.advance(blankLength(scanner.rest()));
    while (scanner.rest().starts_with('\t'))
        scanner.advance(1);
    std::string_view rest = scanner.rest();
    std::string_view name = takeLine(rest);
    name = name.substr(0, name.find_last_not_of(" \t\x1A") + 1);
    if (name.empty())
        scanner.fail("Missing \"symbolic name\"", scanner.atEnd() ? truncatedHint : "");
    if (name.size() > limits::nameBytes)
        scanner.failHere(fmt::format("Symbolic name is past the limit of {} bytes", limits::nameBytes));
    if (const auto* const control = std::ranges::find_if(name, isControl); control != name.end()) {
        scanner.advance(static_cast<std::size_t>(control - name.begin()));
        scanner.failHere(fmt::format("Symbolic name contains un-printable char({})", static_cast<int>(*control)));
    }
    scanner.advance(name.size());
    return name;
}

void readSymbol(AigerScanner& scanner, Frame& frame) {
    const std::string_view letter = scanner.rest().substr(0, 1);
    const auto* const kind = std::ranges::find(symbolKinds, letter[0], &SymbolKind::letter);
    if (kind == symbolKinds.end())
        scanner.failHere(fmt::format("Illegal symbol type ({})", printable(letter)),
                         isDigit(letter[0]) ? "The file has more definitions than its header counts."
                                            : "Names start with i, l, o, b, c, j or f; a line \"c\" starts a comment.");
    scanner.advance(1);
    const std::uint64_t index = scanner.takeNumber("symbol index");
    if (index >= kind->count(frame))
        scanner.fail(fmt::format("{} index is too big ({})", kind->noun, scanner.lastWord()));
    const std::string_view name = takeName(scanner);
    NameTable& names = frame.namesOf(kind->role);
    if (!names[index].empty())
        scanner.fail(fmt::format("Symbolic name for \"{}{}\" is redefined", letter, index));
    names.set(index, name);
    scanner.endLine();
}

} // namespace

void readSymbols(AigerScanner& scanner, Frame& frame, bool binary, Progress& progress) {
    while (scanner.findLine()) {
        if (startsComment(scanner.rest(), binary)) {
            frame.comment = commentText(scanner.rest().substr(1), binary);
            return;
        }
        progress.check();
        readSymbol(scanner, frame);
    }
}

} // namespace fraig
