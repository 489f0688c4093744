#pragma once

#include <algorithm>
#include <ctime>
#include <vector>

namespace fraig::ui::bench {

/// Milliseconds by the clock, and of the calling thread's processor time. The second is steadier on a busy machine.
struct Cost {
    double wall = 0;
    double cpu = 0;

    [[nodiscard]] static Cost now(clockid_t processor = CLOCK_THREAD_CPUTIME_ID) {
        const auto read = [](clockid_t clock) {
            timespec time{};
            clock_gettime(clock, &time);
            return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
        };
        return {read(CLOCK_MONOTONIC), read(processor)};
    }
    [[nodiscard]] Cost operator-(const Cost& start) const { return {wall - start.wall, cpu - start.cpu}; }
};

/// Each part is ranked by itself. `costs` must not be empty.
[[nodiscard]] inline Cost percentile(std::vector<Cost> costs, std::size_t percent) {
    const auto ranked = [&](double Cost::*part) {
        std::sort(costs.begin(), costs.end(),
                  [part](const Cost& one, const Cost& other) { return one.*part < other.*part; });
        return costs[(costs.size() - 1) * percent / 100].*part;
    };
    return {ranked(&Cost::wall), ranked(&Cost::cpu)};
}

} // namespace fraig::ui::bench
