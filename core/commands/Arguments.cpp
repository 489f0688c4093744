#include "core/commands/Arguments.h"

#include "core/base/Text.h"

#include <fmt/core.h>

namespace fraig {

bool Arguments::hasValue() const {
    return !empty() && (m_words[m_next].quoted || !m_words[m_next].text.starts_with('-'));
}

bool Arguments::takeOption(std::string_view name) {
    if (empty() || m_words[m_next].quoted || !spells(m_words[m_next].text, name))
        return false;
    ++m_next;
    return true;
}

bool Arguments::takeOption(std::string_view name, bool taken) {
    const bool found = takeOption(name);
    if (found && taken)
        refuse("Extra", m_words[m_next - 1]);
    return found;
}

std::string Arguments::takeText() {
    if (empty())
        refuseMissing();
    if (!hasValue() || m_words[m_next].text.find('\0') != std::string::npos)
        refuse("Illegal", m_words[m_next]);
    return m_words[m_next++].text;
}

std::uint64_t Arguments::takeNumber(std::uint64_t least, std::uint64_t most) {
    const std::optional<std::uint64_t> number = parseNumber(takeText());
    if (!number || *number < least || *number > most)
        refuseLast(fmt::format("It must be a whole number from {} to the limit of {}.", least, most));
    return *number;
}

void Arguments::finish() const {
    if (!empty())
        refuse("Extra", m_words[m_next]);
}

void Arguments::refuseNext() const {
    refuse(hasValue() ? "Extra" : "Illegal", m_words[m_next]);
}

void Arguments::refuseAsIllegal() {
    static_cast<void>(takeText());
    refuseLast();
}

void Arguments::refuseLast(const std::string& hint) const {
    refuse("Illegal", m_words[m_next - 1], hint);
}

void Arguments::refuseMissing() const {
    if (m_next == 0)
        throw Error("Error: Missing option!!", m_usage);
    throw Error(fmt::format("Error: Missing option after ({})!!", printable(m_words[m_next - 1].text)), m_usage);
}

void Arguments::refuse(std::string_view kind, const Word& word, const std::string& hint) const {
    throw Error(fmt::format("Error: {} option!! ({})", kind, printable(word.text)), hint.empty() ? m_usage : hint);
}

} // namespace fraig
