#include "core/import/Import.h"

#include <algorithm>

namespace fraig {
namespace {

/// Two designs that are compared again and again, and the versions before them.
constexpr std::size_t mostCachedImports = 4;

bool isSameImport(const ImportCache::Key& left, const ImportCache::Key& right) {
    const auto isSameFile = [](const SourceFile& one, const SourceFile& other) {
        return one.path.lexically_normal() == other.path.lexically_normal() && one.name == other.name &&
               *one.text == *other.text;
    };
    return left.choices == right.choices && left.warnings == right.warnings &&
           std::ranges::equal(left.files, right.files, isSameFile);
}

} // namespace

CircuitPtr ImportCache::find(const Key& key) {
    const auto found =
        std::ranges::find_if(m_entries, [&](const auto& entry) { return isSameImport(entry.first, key); });
    if (found == m_entries.end())
        return nullptr;
    std::rotate(m_entries.begin(), found, found + 1);
    // Circuits that share a frame count as steps of one read.
    const Circuit& known = *m_entries.front().second;
    return std::make_shared<Circuit>(std::make_shared<Frame>(known.frame()), known.allKinds(), known.allFanins(),
                                     known.naming());
}

void ImportCache::add(Key key, CircuitPtr circuit) {
    m_entries.emplace(m_entries.begin(), std::move(key), std::move(circuit));
    m_entries.resize(std::min(m_entries.size(), mostCachedImports));
}

} // namespace fraig
