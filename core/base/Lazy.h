#pragma once

#include <cstddef>
#include <mutex>
#include <optional>

namespace fraig {

/// A value that is worked out from its owner when first wanted, by any thread. A copy starts empty, because the
/// copied owner may be changed next.
template <typename Value>
class Lazy {
public:
    Lazy() = default;
    Lazy(const Lazy& /*other*/) noexcept {}
    Lazy& operator=(const Lazy&) = delete;
    ~Lazy() = default;

    template <typename Make>
    [[nodiscard]] const Value& get(const Make& make) const {
        const std::lock_guard lock(m_mutex);
        if (!m_value)
            m_value.emplace(make());
        return *m_value;
    }

private:
    mutable std::mutex m_mutex;
    mutable std::optional<Value> m_value;
};

} // namespace fraig
